import type { Language } from "../../game/language.js";

const QUOTED = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'`;
const C_COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
/** A slash begins a regular expression where no value has just ended. */
const REGEX = String.raw`/(?<=(?:^|[=(,:;!&|?{}[+*%<>~^-]|\b(?:return|typeof|case|yield|await))\s{0,80}/)(?:\\.|\[(?:\\.|[^\]\\\n]){0,100}\]|[^/\\\n[]){1,300}/`;

/** Matches a comment or literal at one place. Those that nest are followed in `literalReader`. */
const LITERALS: Record<Language, RegExp> = {
  go: sticky(C_COMMENT, "`[^`]*`?", QUOTED),
  python: sticky("#.*", String.raw`("""|''')(?:\\[^]|[^\\])*?(?:\1|\\?$)`, QUOTED),
  // A lifetime has no closing quote, so only a single character between two is a literal.
  rust: sticky(
    "//.*",
    String.raw`\b[bc]?r(#*)"[^]*?(?:"\1|$)`,
    String.raw`"(?:\\[^]|[^"\\])*"`,
    String.raw`'(?:\\.[^'\n]{0,9}|[^'\\\n])'`,
  ),
  typescript: sticky(C_COMMENT, QUOTED, REGEX),
};
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*(`|\$\{)?/y;

function sticky(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "uy");
}

export function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

/**
 * Gives the length of the comment or literal that begins at an index, or 0. Ask from left to right. Unlike a
 * parser, it keeps its bearings in code that does not compile.
 */
export function literalReader(language: Language, source: string): (index: number) => number {
  /** For each open brace, whether it is a template's `${`. */
  const braces: boolean[] = [];
  return (index) => {
    const character = source[index];
    if (language === "rust" && source.startsWith("/*", index)) return nestedComment(source, index);
    if (language === "typescript") {
      if (character === "{") braces.push(false);
      if (character === "`" || (character === "}" && braces.pop())) {
        const [text = "", end] = matchAt(TEMPLATE_TEXT, source, index + 1) ?? [];
        if (end === "${") braces.push(true);
        return text.length + 1;
      }
    }
    return matchAt(LITERALS[language], source, index)?.[0].length ?? 0;
  };
}

function nestedComment(source: string, start: number): number {
  let depth = 0;
  for (const mark of source.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return mark.index + 2;
  }
  return source.length - start;
}
