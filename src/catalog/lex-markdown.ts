import { Lexer, type Token, type TokensList } from "marked";

/** Of quotes and lists. */
const DEEPEST = 12;
/** In one paragraph. Each mark that finds no partner costs a search to the paragraph's end. */
const MOST_MARKS = 250;
const MARKS = /[*_~[]|\](?=\()|(?<=\])\(/g;

const asText = (text: string): Token => ({ type: "text", raw: text, text });

class BoundedLexer extends Lexer {
  private depth = 0;

  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): TokensList;
  override blockTokens(source: string, tokens: Token[] = [], lastParagraphClipped?: boolean): Token[] {
    if (this.depth > DEEPEST) {
      tokens.push({ type: "paragraph", raw: source, text: source, tokens: [asText(source)] });
      return tokens;
    }
    this.depth++;
    super.blockTokens(source, tokens, lastParagraphClipped);
    this.depth--;
    return tokens;
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    if ((source.match(MARKS)?.length ?? 0) <= MOST_MARKS) return super.inlineTokens(source, tokens);
    tokens.push(asText(source));
    return tokens;
  }
}

/** What is so tangled that marked would take seconds over it, or overflow the stack, stays as it was written. */
export function lexMarkdown(source: string): TokensList {
  return new BoundedLexer().lex(source);
}
