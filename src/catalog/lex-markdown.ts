import { Lexer, type Token, type TokensList } from "marked";

/** Of quotes and lists. */
const DEEPEST = 12;
/** Of all tokens. A quote that goes on without its marks sinks deeper at each line, unseen by `blockTokens`. */
const DEEPEST_TREE = 64;
/** In one paragraph. Each mark that finds no partner costs a search to the paragraph's end. */
const MOST_MARKS = 250;
const MARKS = /[*_~[]|\](?=\()|(?<=\])\(/g;
/** marked tries each shorter fence within it, at each level. */
const LONG_FENCE = /~{500}|`{500}/;

/** For each character of the document. Quotes are read again for each level, and a table's short rows are padded. */
const EFFORT = 40;
const SPAN_EFFORT = 30;

const asText = (text: string): Token => ({ type: "text", raw: text, text });
const asParagraph = (text: string): Token => ({ type: "paragraph", raw: text, text, tokens: [asText(text)] });

class BoundedLexer extends Lexer {
  private depth = 0;

  constructor(private effortLeft: number) {
    super();
  }

  private spend(effort: number): void {
    this.effortLeft -= effort;
    if (this.effortLeft < 0) throw new RangeError("The Markdown is too tangled.");
  }

  override inline(source: string, tokens?: Token[]): Token[] {
    this.spend(SPAN_EFFORT);
    return super.inline(source, tokens);
  }

  override blockTokens(source: string, tokens?: Token[], lastParagraphClipped?: boolean): TokensList;
  override blockTokens(source: string, tokens: Token[] = [], lastParagraphClipped?: boolean): Token[] {
    if (this.depth > DEEPEST) {
      tokens.push(asParagraph(source));
      return tokens;
    }
    this.spend(source.length);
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

function isShallow(tokens: Token[], levels: number): boolean {
  return tokens.every((token) => {
    const { tokens: inner, items } = token as { tokens?: Token[]; items?: Token[] };
    return levels > 0 && isShallow(items ?? inner ?? [], levels - 1);
  });
}

/** What is so tangled that marked would take seconds over it, or overflow the stack, stays as it was written. */
export function lexMarkdown(source: string): TokensList {
  try {
    if (LONG_FENCE.test(source)) throw new RangeError("The fence is too long.");
    const tokens = new BoundedLexer(EFFORT * source.length).lex(source);
    if (isShallow(tokens, DEEPEST_TREE)) return tokens;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return Object.assign(source.split(/\n{2,}/).map(asParagraph), { links: {} });
}
