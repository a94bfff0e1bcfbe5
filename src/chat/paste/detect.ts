import { LANGUAGES, type Language } from "../../game/language.js";

/** Ways for a line to begin that belong to one language alone. Longer lines are cut, to keep this linear. */
const SIGNS: Record<Language, RegExp> = {
  go: /^(package \w+$|import \(?$|import "[\w/]+"$|func [\w(]|type \w+ (struct|interface) ?\{|\w+(, \w+)* := )/,
  python:
    /^((async )?def \w+\(|class \w+(\(.*\))?:$|from [\w.]+ import |import [\w.]+(, [\w.]+)*( as \w+)?$|(for .+ in|if|elif|while) .+:$|print\(.*\)$)/,
  rust: /^((pub(\(\w+\))? )?fn \w+|use \w+::|let mut |impl[ <]|#!?\[\w|macro_rules!|\w+!\()/,
  typescript:
    /^(import .+ from ["']|export |const [\w[{][^:=]* = .*;$|(async )?function\*? \w|console\.\w+\(|interface \w+|type \w+<)/,
};

/** The language that the code is plainly written in. When signs of two are close, it says nothing. */
export function detectLanguage(code: string): Language | undefined {
  const lines = code.split("\n").map((line) => line.trim().slice(0, 200));
  const [first, second] = LANGUAGES.map((language) => ({
    language,
    signs: lines.filter((line) => SIGNS[language].test(line)).length,
  })).sort((a, b) => b.signs - a.signs);
  return first && first.signs > 2 * (second?.signs ?? 0) ? first.language : undefined;
}
