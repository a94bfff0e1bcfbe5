import { marked, type Token, type TokensList } from "marked";
import type { Language } from "../../../game/language.js";
import { lexMarkdown } from "../../lex-markdown.js";

const NAMES_A_PACKAGE =
  /\b(crates\.io|docs\.rs|lib\.rs\/crates|pypi\.org|npmjs\.com|golang\.org\/x)\b|`[\w-]+` crate|\b(cargo add|pip3? install|npm (i|install)|yarn add|go get) [\w@]/;
const ASKS_FOR_ONE =
  /\b(use|using|try|add)\b.*\b(external|third.party|3rd.party) (crate|librar|package|module)|\binstall an? .*\b(crate|library|package)/i;
const DENIES = /\b(not|no|never|without|avoid)\b|n't\b/i;

/** Only the standard library is here, whatever Exercism's own runners have. */
function advises(text: string): boolean {
  const sentences = text.replace(/\s+/g, " ").split(/(?<=[.!?]) /);
  return NAMES_A_PACKAGE.test(text) || sentences.some((one) => ASKS_FOR_ONE.test(one) && !DENIES.test(one));
}

/** For a track's additions, where a section such as "Bonus" makes no sense without its package. */
export function withoutSectionsOnPackages(markdown: string): string {
  const tokens = lexMarkdown(markdown);
  const sections: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === "heading") sections.push([]);
    sections.at(-1)?.push(token);
  }
  const kept = sections.filter((section) => !section.some((token) => advises(textOf(token))));
  return kept.length === sections.length ? markdown : written(kept.flat(), tokens);
}

/** For the task itself, where all else must stay. Exercism writes one sentence a line. */
export function withoutLinesOnPackages(markdown: string): string {
  const tokens = lexMarkdown(markdown);
  const kept = tokens.map((token) => {
    if (token.type !== "paragraph" || !advises(textOf(token))) return token;
    const lines = token.raw.split(/(?<=[.!?])\n/).filter((line) => !advises(line));
    const raw = lines.join("\n");
    return { ...token, raw: raw === token.raw ? "" : raw };
  });
  if (kept.every((token, index) => token === tokens[index])) return markdown;
  const last = kept.findLast(({ raw }) => raw.trim() !== "");
  return written(
    kept.filter((token) => token !== last || token.type !== "heading"),
    tokens,
  );
}

/** A link's definition may have stood in a part that is gone. */
function written(kept: Token[], { links }: TokensList): string {
  const definitions = Object.entries(links).map(([label, { href }]) => `[${label}]: <${href}>`);
  return [kept.map(({ raw }) => raw).join(""), ...definitions].join("\n\n");
}

/** With the addresses of its links, wherever they are defined. */
function textOf(token: Token): string {
  const parts = [token.raw];
  void marked.walkTokens([token], (inner) => {
    if (inner.type === "link") parts.push(String(inner.href));
  });
  return parts.join(" ");
}

const IMPORTS: Partial<Record<Language, RegExp>> = {
  rust: /^(?:pub )?(?:use|extern crate) (?!(?:std|core|alloc|crate|self|super)\b)([a-z]\w*)/gm,
  go: /^(?:import)?\s*(?:\w+ )?"(\w+\.[\w.]+\/[^"]+)"$/gm,
};

/** The first package outside the standard library that a stub imports. */
export function packageOfStub(language: Language, stub: string): string | undefined {
  const pattern = IMPORTS[language];
  const names = pattern ? [...stub.matchAll(pattern)].map(([, name]) => name) : [];
  return names.find((name) => !new RegExp(`\\bmod ${name}\\b`).test(stub));
}
