import { parse } from "yaml";
import * as z from "zod";
import type { Difficulty } from "../../game/difficulty.js";
import type { Checkout } from "./checkout.js";
import { type Collection, type Draft, idOf } from "./draft.js";
import { chatMarkdown, fenced } from "./markdown.js";

const LEVELS: Partial<Record<string, Difficulty>> = { warm: "easy", easy: "easy", medium: "medium" };
const UTILS = "@type-challenges/utils";
const DECLARATION = /^(?:declare )?(?:type|interface|function|class|const|let|enum|namespace) +([\w$]+)/gm;

const information = z.object({
  title: z.coerce.string(),
  difficulty: z.string(),
  author: z.object({ name: z.coerce.string().nullish(), github: z.coerce.string().nullish() }).nullish(),
  tsconfig: z.object({ noUncheckedIndexedAccess: z.boolean().optional() }).nullish(),
});

export const typeChallenges: Collection = {
  name: "type-challenges",
  entries: (checkout) =>
    (checkout.has("utils/index.d.ts") ? checkout.list("questions", "folders") : []).map((name) => {
      const slug = name.replace(/^\d+-[a-z]+-/, "");
      return { slug, id: idOf("type-challenges", slug), draft: () => draftOf(checkout, `questions/${name}`) };
    }),
};

function draftOf(checkout: Checkout, folder: string): Draft {
  const { title, difficulty, author, tsconfig } = information.parse(
    parse(checkout.text(`${folder}/info.yml`)),
  );
  const [template, cases] = [
    checkout.text(`${folder}/template.ts`),
    checkout.text(`${folder}/test-cases.ts`),
  ];
  const declaredIn = (source: string): string[] =>
    [...source.matchAll(DECLARATION)].map(([, name = ""]) => name);
  const mentioned = new Set(cases.match(/[\w$]+/g));
  const names = [...new Set(declaredIn(template))].filter(
    (name) => mentioned.has(name) && !declaredIn(cases).includes(name),
  );
  const address = `https://github.com/type-challenges/type-challenges/tree/main/${folder}/`;
  const readme = checkout
    .text(`${folder}/README.md`)
    .replace(/<!--info-(\w+)-start-->[\s\S]*?<!--info-\1-end-->/g, "");
  const by = author?.name ?? author?.github;
  const lib = mentioned.has("alert") ? ["esnext", "dom"] : ["esnext"];
  return {
    manifest: {
      title: title.slice(0, 80),
      difficulty: LEVELS[difficulty] ?? "hard",
      languages: { typescript: { typesOnly: true, compilerOptions: { lib, ...tsconfig } } },
      unproven: true,
    },
    statement: [
      chatMarkdown(readme, address),
      `**Begin with**\n\n${fenced(template, "ts")}`,
      "Only the types are checked. This challenge has no proven solution.",
      `_From [type-challenges](${address})${by ? `, by ${by}` : ""}, under the MIT licence._`,
    ].join("\n\n"),
    files: {
      "starter.ts": template,
      LICENSE: checkout.text("LICENSE"),
      // In the collection's playground a solution shares a file with the tests, and many lean on their Equal.
      "tests/typescript/utils.d.ts": `declare module "${UTILS}" {\n${checkout.text("utils/index.d.ts")}\n}\ntype Equal<X, Y> = import("${UTILS}").Equal<X, Y>;\n`,
      "tests/typescript/cases.test.ts": [
        `import { typeTest } from "whetstone";\nimport { ${names.join(", ")} } from "./solution.js";`,
        'typeTest("every case holds", () => {});',
        cases,
      ].join("\n"),
    },
  };
}
