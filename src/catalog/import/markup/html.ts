import { type DefaultTreeAdapterTypes as Tree, parse } from "parse5";
import { formula } from "./latex.js";
import { requireShallow } from "./nesting.js";
import {
  block,
  bold,
  code,
  heading,
  italic,
  link,
  list,
  paragraph,
  plain,
  raw,
  table,
  toMarkdown,
} from "./prose.js";
import type { Reading } from "./reading.js";
import { showExample, type Example } from "./examples.js";

const UNSEEN = /^(head|script|style|link|title|button|noscript|hr|figcaption)$/;
const BLOCKS = /^(p|div|center|blockquote|section|article|main|dl|dt|dd|li|details|summary|caption)$/;
const INLINE = /^(html|body|span|nobr|u|small|big|font|abbr|label|cite|mark|ins|wbr)$/;
const PICTURES = /^(img|svg|video|canvas|object|embed|iframe)$/;
/** Google's pages have buttons for files that were on its site. */
const FURNITURE = /\b(test-data-download-wrapper|material-icons|sample-header)\b/;
const SAMPLES = /\bproblem-io-wrapper/;
/** Google's delimiters, then MathJax's own. */
const MATHS = /\${4}([\s\S]+?)\${4}|\${3}([\s\S]+?)\${3}|\\\[([\s\S]+?)\\\]|\\\(([\s\S]+?)\\\)/g;
const VARIABLE = /^\s*([A-Z][A-Z\d]?|[a-z])\s*$|\uE000[_^]/;

/** A page as Markdown, with the examples that it shows. */
export function htmlToMarkdown(source: string, reading: Reading): { text: string; examples: Example[] } {
  const examples: Example[] = [];
  const page = parse(source);
  for (let depth = 0, level: Tree.Node[] = [page]; level.length > 0; requireShallow(depth++))
    level = level.flatMap((node) => ("childNodes" in node ? node.childNodes : []));
  // What stands above the title names the contest, as the credit does.
  let isAboveTitle = find(page, /^h1$/).length > 0;

  function inside(parent: Tree.ParentNode): string {
    return parent.childNodes
      .map((node) => ("tagName" in node ? element(node) : "value" in node ? prose(node.value) : ""))
      .join("");
  }

  function prose(text: string): string {
    return text
      .replace(/\s+/g, " ")
      .replace(MATHS, (_all, ...[wide, narrow, wider, narrower]: (string | undefined)[]) => {
        const shown = code(formula(wide ?? narrow ?? wider ?? narrower ?? "", reading));
        return (wide ?? wider) ? paragraph(shown) : shown;
      });
  }

  function element(node: Tree.Element): string {
    const tag = node.tagName;
    if (UNSEEN.test(tag) || FURNITURE.test(attribute(node, "class"))) return "";
    if (PICTURES.test(tag)) return reading.picture(prose(attribute(node, "alt")));
    if (SAMPLES.test(attribute(node, "class"))) return samples(node);
    if (/^h\d$/.test(tag)) return title(node);
    switch (tag) {
      case "br":
        return "\n";
      case "pre":
        return block(textOf(node));
      case "ul":
      case "ol":
        return list(
          node.childNodes.flatMap((child) =>
            "tagName" in child ? element(child).trim() || [] : prose(textOf(child)).trim() || [],
          ),
          tag === "ol",
        );
      case "table":
        return table(find(node, /^tr$/).map((row) => find(row, /^t[dh]$/).map(inside)));
      case "figure": {
        const caption = find(node, /^figcaption$/)
          .map(inside)
          .join(" ");
        return find(node, PICTURES).length > 0
          ? reading.picture(caption)
          : paragraph(inside(node) + paragraph(caption));
      }
    }
    const text = inside(node);
    if (/^(code|tt|kbd|samp|var)$/.test(tag)) return code(text);
    if (/^(b|strong|i|em)$/.test(tag)) {
      if (VARIABLE.test(text) && plain(text).length < 12) return code(text);
      return /^(b|strong)$/.test(tag) ? bold(text) : italic(text);
    }
    if (tag === "sub" || tag === "sup") return script(tag, plain(text).trim());
    if (tag === "a") return link(text, attribute(node, "href"));
    if (BLOCKS.test(tag)) return paragraph(text);
    if (INLINE.test(tag)) return text;
    reading.unread.add(`<${tag}>`);
    return `<${tag}>${text}`;
  }

  function title(node: Tree.Element): string {
    const text = inside(node);
    if (isAboveTitle) {
      if (node.tagName === "h1") [reading.title, isAboveTitle] = [plain(text).trim(), false];
      return "";
    }
    reading.passHeading(text);
    return /^(Problem|Analysis)$/.test(plain(text).trim()) ? "" : heading(text);
  }

  function samples(node: Tree.Element): string {
    const [input, output, ...more] = find(node, /^pre$/).map(textOf);
    if (input === undefined || output === undefined || more.length > 0) return paragraph(inside(node));
    reading.passHeading("Sample");
    examples.push({ input, output });
    return paragraph(raw(showExample({ input, output })));
  }

  const text = toMarkdown(inside(page));
  if (text.includes("$$$")) reading.unread.add("$$$");
  return { text, examples };
}

function script(tag: string, text: string): string {
  if (!text || (tag === "sup" && /^(st|nd|rd|th)$/.test(text))) return text;
  const isWhole = (tag === "sup" ? /^([-−]?\d+|.)$/u : /^[\p{L}\d]+$/u).test(text);
  return code((tag === "sup" ? "^" : "_") + (isWhole ? text : `(${text})`));
}

function attribute({ attrs }: Tree.Element, wanted: string): string {
  return attrs.find(({ name }) => name === wanted)?.value ?? "";
}

/** The outermost elements whose tags match. */
function find(parent: Tree.ParentNode, tags: RegExp): Tree.Element[] {
  return parent.childNodes.flatMap((node) =>
    "tagName" in node ? (tags.test(node.tagName) ? node : find(node, tags)) : [],
  );
}

function textOf(node: Tree.ChildNode): string {
  if (!("tagName" in node)) return "value" in node ? node.value : "";
  const text = node.childNodes.map(textOf).join("");
  if (node.tagName === "sub" || node.tagName === "sup") return plain(script(node.tagName, text));
  return node.tagName === "br" ? "\n" : text;
}
