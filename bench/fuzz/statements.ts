import assert from "node:assert/strict";
import fc from "fast-check";
import { htmlToMarkdown } from "../../src/catalog/import/markup/html.js";
import { latexToMarkdown } from "../../src/catalog/import/markup/latex.js";
import { COMMANDS } from "../../src/catalog/import/markup/latex-commands.js";
import { Reading } from "../../src/catalog/import/markup/reading.js";
import type { View } from "../../src/chat/view.js";
import { drawView as drawForDiscord } from "../../src/platforms/discord/message.js";
import { drawView as drawForSlack } from "../../src/platforms/slack/message.js";
import { splitMarkdown } from "../../src/platforms/split.js";
import { stripControls } from "../../src/platforms/plain-text.js";
import { drawMarkdown as drawForTerminal } from "../../src/platforms/terminal/markdown.js";
import { messageBody, textsIn } from "../../test/fakes/discord/limits.js";
import { messageFault } from "../../test/fakes/slack/limits.js";
import { type OpenTarget, property, unlessRefused } from "./target.js";
import { bundled, hostile, joined, oneOf } from "./texts.js";

/** Four of Discord's messages, which is the most that `check` allows a statement. */
const LONGEST = 16_000;
const MARKDOWN = [
  "> > > > a\nb\n",
  ...Array.from('*_`~\\[]()<>|#-!&:"a \n'),
  ..."**,```,```py\n,~~~,\n\n,> ,- ,1. ,# ,    ,|a|b|\n|-|-|\n,](https://a.example),<!--,-->,<b>,<br>".split(
    ",",
  ),
  ..."&amp; &#0; &#27; &#8238; &#55357; &#64; @everyone @here <!channel> <@U123> [a]:".split(" "),
];
const LATEX = [
  ...Array.from("{}[]$^_&%#~\\-`'a1 \n"),
  ...String.raw`\\ $$ \[ \] \( \) \item \verb| \def\a \a #1 \newcommand{\a}[1] \input \over \' \url{`.split(
    " ",
  ),
  ...["itemize", "tabular", "verbatim", "lstlisting", "align", "cases", "figure"].flatMap((name) => [
    `\\begin{${name}}`,
    `\\end{${name}}`,
  ]),
];
const HTML = [
  ...Array.from("<>&a \n"),
  ...String.raw`$$$ \( \) \[ \] { } ^ &#27; &#xe000; <!-- <br> <img> <h1>`.split(" "),
  ..."p b i code pre ul li table tr td sub sup a div figure x"
    .split(" ")
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  '<div class="problem-io-wrapper">',
];

/** Documents in which each `…` of a shape holds another, and the innermost hold words that can be counted. */
function nested(shapes: string[], gap: string): fc.Arbitrary<string> {
  const words = joined(
    fc.nat(999).map((number) => `w${number}w`),
    6,
    " ",
    1,
  );
  const around = (inner: fc.Arbitrary<string>) =>
    fc
      .tuple(oneOf(shapes), fc.array(fc.oneof(words, inner), { minLength: 3, maxLength: 3 }))
      .map(([shape, parts]) => shape.split("…").reduce((all, next, at) => all + parts[at - 1] + next));
  return joined(around(around(words)), 4, gap, 1);
}
const counted = (text: string): string[] => text.match(/w\d+w/g) ?? [];

const DOCUMENTS = {
  markdown: nested(
    "**…** …,*…*,`a … a`,~~a … a~~,\n\n# …\n\n,\n\n> …\n\n,\n\n- …\n- …\n\n,\n\n1. …\n   - …\n\n,\n\n```\n…\n```\n\n,[…](https://a.example)".split(
      ",",
    ),
    "\n\n",
  ),
  latex: nested(
    String.raw`\textbf{…} …,\emph{…},\texttt{…},{\bf …},\section*{…},\unknown{…},\footnote{…},\href{https://a.example}{…},\begin{itemize}\item … \item …\end{itemize},\begin{tabular}{ll}… & …\\ …\end{tabular},\begin{center}…\end{center},\ensuremath{\frac{…}{…}}`.split(
      ",",
    ),
    "\n\n",
  ),
  html: nested(
    '<b>…</b> …,<i>…</i>,<code>…</code>,<p>…</p>,<h2>…</h2>,<pre>…</pre>,<x>…</x>,…<sup>…</sup>,<a href="https://a.example">…</a>,<ul><li>…<li>…</ul>,<table><tr><td>…<td>…</table>'.split(
      ",",
    ),
    "\n",
  ),
};

const viewOf = (source: string): View => ({ blocks: [{ kind: "markdown", source }] });

/** Each gives the text that it would show, having checked the platform's limits. */
const PLATFORMS: Record<string, (source: string) => string> = {
  Discord: (source) =>
    drawForDiscord(viewOf(source))
      .flatMap(({ body }) => textsIn(messageBody.parse(body).components))
      .join("\n"),
  Slack: (source) =>
    drawForSlack(viewOf(source))
      .map((message) => {
        assert.equal(messageFault(message), undefined);
        const shown = JSON.stringify(message.blocks);
        assert.doesNotMatch(shown + message.text, /<!(channel|here|everyone)|<@U\w+>/);
        return shown;
      })
      .join("\n"),
  "the terminal": (source) =>
    drawForTerminal(stripControls(source), { paint: (_, text) => text, colour: false, width: 60 }),
};
const IMPORTERS: Record<string, (source: string) => string> = {
  latex: (source) => latexToMarkdown(source),
  html: (source) => htmlToMarkdown(source, new Reading()).text,
};

export const statements: OpenTarget = ({ long }) => {
  const limit = long ? LONGEST : undefined;
  const real = oneOf(bundled(/(statement|editorial)\.md$/).map(({ text }) => text));
  const markdown = hostile(MARKDOWN, fc.oneof(real, DOCUMENTS.markdown, joined(real, 8, "\n")), limit);
  const commands = [...COMMANDS.keys()].filter((_, at) => at % 3 === 0).map((name) => `\\${name}`);
  const markup = {
    latex: fc.oneof(
      hostile(LATEX, DOCUMENTS.latex, limit),
      hostile([...LATEX, ...commands], DOCUMENTS.latex, limit),
    ),
    html: hostile(HTML, DOCUMENTS.html, limit),
  };
  return {
    slowMs: 1000,
    properties: [
      ...Object.entries(PLATFORMS).flatMap(([name, draw]) => [
        property(`any Markdown fits ${name}, without control characters`, 50, markdown, (source) => {
          const shown = draw(source);
          assert.ok(shown === stripControls(shown), "It holds a control character.");
        }),
        property(
          `every word reaches ${name}, in order`,
          10,
          joined(DOCUMENTS.markdown, 12, "\n\n"),
          (source) => assert.deepEqual(counted(draw(source)), counted(source)),
        ),
      ]),
      property(
        "split parts fit, and keep every letter",
        100,
        fc.tuple(markdown, fc.integer({ min: 20, max: 4000 })),
        ([text, most]) => {
          const parts = splitMarkdown(text, most);
          assert.ok(parts.every((part) => part.length <= most && part.trim() !== ""));
          // A block that is cut repeats its opening line.
          const letters = (all: string) => all.replace(/[\s`~>]/g, "");
          const [before, after] = [letters(text), letters(parts.join(""))];
          if (/```|~~~/.test(text)) assert.ok(after.length >= before.length);
          else assert.equal(after, before);
        },
      ),
      ...(["latex", "html"] as const).flatMap((name) => [
        property(`any ${name} is converted or refused`, 50, markup[name], (source) =>
          assert.doesNotMatch(
            unlessRefused(() => IMPORTERS[name](source)) ?? "",
            /[\uE000-\uE007]|undefined/,
          ),
        ),
        property(`every word of ${name} is kept, in order`, 10, DOCUMENTS[name], (source) =>
          assert.deepEqual(counted(IMPORTERS[name](source)), counted(source)),
        ),
      ]),
    ],
  };
};
