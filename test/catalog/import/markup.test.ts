import { expect, test } from "vitest";
import { htmlToMarkdown } from "../../../src/catalog/import/markup/html.js";
import { latexToMarkdown } from "../../../src/catalog/import/markup/latex.js";
import { mathsMarkdown } from "../../../src/catalog/import/markup/maths-markdown.js";
import { Reading } from "../../../src/catalog/import/markup/reading.js";

const tex = String.raw;

test.each([
  [tex`\newcommand{\maxn}{10^9}$n \le \maxn$, $n \not= 3$`, "`n ≤ 10^9`, `n ≠ 3`"],
  [tex`\newcommand{\pair}[2][x]{(#1, #2)}\def\sq#1{#1^{2}}$\pair{y}, \pair[a]{\sq b}$`, "`(x, y), (a, b^2)`"],
  [tex`$\lfloor 4n/2 \rfloor$, never \verb|a_%  b|`, "`⌊4n/2⌋`, never `a_%  b`"],
  [tex`$\frac{n(n+1)}{2}$ $\frac{a}{b}c$ $2^{2n}$ $2^{n}m$`, "`(n(n+1))/2` `(a/b)c` `2^(2n)` `2^n m`"],
  [
    tex`$\sqrt{x+1}$ $\binom{n}{k}$ $n\log n$ $90^\circ$ $a \bmod b$`,
    "`√(x+1)` `C(n, k)` `n log n` `90°` `a mod b`",
  ],
  [tex`$F_{n-1} + F_{n-2}$`, "`F_(n-1) + F_(n-2)`"],
  [
    tex`\[f = \begin{cases} 1 & \text{if } n = 0 \\ 2 & \text{else} \end{cases}\]`,
    "`f = { 1, if n = 0; 2, else }`",
  ],
  [
    tex`\begin{Input}One.\end{Input}\begin{Output}Two.\end{Output}`,
    "**Input**\n\nOne.\n\n**Output**\n\nTwo.",
  ],
  [
    tex`\begin{enumerate}\item a \begin{itemize}\item b\end{itemize}\item c\end{enumerate}`,
    "1. a\n   - b\n2. c",
  ],
  [tex`\'el\`eve --- {\bf a} * \texttt{--} x\_y`, "élève — **a** \\* `--` x\\_y"],
  [tex`\illustration{.3}{cat}{Photo by \href{https://example.org/a%20b}{Somebody}}Go.`, "Go."],
])("the LaTeX %s is read whole", (source, shown) => {
  const reading = new Reading();
  expect(latexToMarkdown(source, reading)).toBe(shown);
  expect([...reading.unread]).toEqual([]);
});

test("markup that cannot be read stays as written, and is listed", () => {
  const reading = new Reading();
  expect(latexToMarkdown(tex`\dice{3} costs $5`, reading)).toBe("`\\dice{3}` costs $5");
  expect([...reading.unread]).toEqual(["\\dice", "an unmatched $"]);
});

test.each([tex`\def\a{\a\a}\a`, tex`\def\a{{\a}}\a`, tex`\def\a#1{\a{#1#1}}\a x`])(
  "the macro %s is refused",
  (source) => {
    expect(() => latexToMarkdown(source)).toThrow("never ends");
  },
);

test.each([
  [tex`The board looks like this: \includegraphics{a}`, true],
  [tex`Walk the maze in the figure. \begin{tikzpicture}\draw;\end{tikzpicture}`, true],
  [tex`\illustration{.3}{a}{}Number the keys as in the picture.`, true],
  [tex`\illustration{.3}{a}{A cat}Count the cats.`, false],
  [tex`Turn the waffle. \includegraphics{a}`, false],
  [tex`Go.\begin{figure}\includegraphics{a}\caption{Sample 1}\end{figure}`, false],
  [tex`Go.\section*{Explanation}Like this: \includegraphics{a}`, false],
])("whether %s needs its picture is %s", (source, isNeeded) => {
  const reading = new Reading();
  const text = latexToMarkdown(source, reading);
  expect(reading.needsPicture(text)).toBe(isNeeded);
});

test.each([
  [
    "<h3>Round</h3><h1>T</h1><p>1 &le; <b>X<sub>i</sub></b> &le; 10<sup>9</sup>, <b>not</b> a*b",
    "1 ≤ `X_i` ≤ `10^9`, **not** a\\*b",
  ],
  ["<code>Case #$$$x$$$</code> $$$1 \\le \\mathbf{N} \\lt 2^{30}$$$", "`Case #x` `1 ≤ N < 2^30`"],
  ["<ol><li>a<li>b</ol><pre>\n x\n\ny</pre><script>no</script>", "1. a\n2. b\n\n```text\n x\n\ny\n```"],
  ["<table><tr><th>a<th>bb<tr><td>ccc<td>d</table>", "```text\na    bb\nccc  d\n```"],
])("the HTML %s becomes Markdown", (source, shown) => {
  expect(htmlToMarkdown(source, new Reading()).text).toBe(shown);
});

test("formulas in Markdown are read, but not in code or as prices", () => {
  expect(mathsMarkdown("$n \\le 10^{5}$ `$a$` $5 or $6", new Reading())).toBe("`n ≤ 10^5` `$a$` $5 or $6");
});

test("a bracket after a line break is its length only if it closes within 500 characters", () => {
  expect(latexToMarkdown(String.raw`a\\[2mm]b`)).not.toContain("2mm");
  expect(latexToMarkdown(String.raw`a\\[${"word ".repeat(120)}]b`)).toContain("word word");
});
