import { fenced, grid } from "./markdown.js";

const SIGNS =
  "le≤ leq≤ ge≥ geq≥ ne≠ neq≠ cdot· times× pm± in∈ dots… ldots… cdots… to→ rightarrow→ infty∞ piπ sumΣ sqrt√";
const LAYOUT = "noindent centering hline left right quad";
const SYMBOLS: Partial<Record<string, string>> = Object.fromEntries([
  ...SIGNS.split(" ").map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
  ...LAYOUT.split(" ").map((name) => [name, ""] as const),
]);

/** The LaTeX that problem statements use, as Markdown. An unknown command leaves its argument. */
export function latexToMarkdown(source: string): string {
  const kept: string[] = [];
  const keep = (text: string): string => `\uE000${kept.push(text) - 1}\uE001`;
  const maths = (_all: string, ...forms: (string | undefined)[]): string =>
    keep(`\`${plain(String(forms.slice(0, 4).find((form) => form !== undefined))).trim()}\``);
  const text = source
    .replace(/\\begin\{(verbatim|lstlisting)\}\n?([\s\S]*?)\\end\{\1\}/g, (_all, _kind, code: string) =>
      keep(fenced(code)),
    )
    .replace(/(?<!\\)%.*/g, "")
    .replace(/\\begin\{tabular\}\{[^}]*\}([\s\S]*?)\\end\{tabular\}/g, (_all, body: string) =>
      keep(table(body)),
    )
    .replace(/\$\$([^$]+)\$\$|(?<!\\)\$([^$]+)\$|\\\(([\s\S]+?)\\\)|\\\[([\s\S]+?)\\\]/g, maths)
    .replace(
      /\\(problemname|includegraphics|label|vspace)(\[[^\]]*\])?\{[^}]*\}|\\illustration(\{[^}]*\}){3}/g,
      "",
    )
    .replace(/\\(?:sub)*section\*?\{([^}]*)\}/g, "\n\n**$1**\n\n")
    .replace(/\\textbf\{([^}]*)\}/g, "**$1**")
    .replace(/\\(?:emph|textit)\{([^}]*)\}/g, "_$1_")
    .replace(/\\texttt\{([^}]*)\}/g, "`$1`")
    .replace(/^\s*\\item\s*/gm, "- ")
    .replace(/\\(begin|end)\{\w+\*?\}(\[[^\]]*\])?/g, "\n")
    .replace(/``|''/g, '"');
  return plain(text)
    .replace(/^[ \t]+/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\uE000(\d+)\uE001/g, (_all, index: string) => kept[Number(index)] ?? "")
    .trim();
}

function table(body: string): string {
  const rows = body
    .split("\\\\")
    .map((row) => row.split("&").map((cell) => plain(cell).replaceAll("$", "").trim()));
  return grid(rows.filter((row) => row.some(Boolean)));
}

function plain(text: string): string {
  return text
    .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "($1)/($2)")
    .replace(/([_^])\{([^{}]*[-+,][^{}]*)\}/g, "$1($2)")
    .replace(
      /\\([a-zA-Z]+)(\{)?/g,
      (_all, name: string, brace?: string) => SYMBOLS[name] ?? (brace ? "" : name),
    )
    .replace(/(?<!\\)[{}]/g, "")
    .replace(/\\\\/g, "\n")
    .replace(/\\[,; ]|~/g, " ")
    .replace(/\\([%$&#_{}])/g, "$1");
}
