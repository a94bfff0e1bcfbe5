import { posix } from "node:path";
import * as z from "zod";
import { LANGUAGE_FACTS, type Language } from "../../../game/language.js";
import { Refusal } from "../../../game/refusal.js";
import type { Checkout } from "../checkout.js";
import { type Collection, type Draft, idOf } from "../draft.js";
import { chatMarkdown } from "../markdown.js";
import { packageOfStub, withoutLinesOnPackages, withoutSectionsOnPackages } from "./packages.js";
import { TRACK_NAMES, TRACKS } from "./tracks.js";

const paths = z.array(z.string()).default([]);
const fileLists = z.object({ solution: paths, test: paths, example: paths, editor: paths });
const listing = z.object({
  slug: z.string().regex(/^[\w-]+$/),
  name: z.string(),
  difficulty: z.number().default(1),
  status: z.string().default("active"),
});
const trackConfig = z.object({
  slug: z.enum(TRACK_NAMES),
  files: fileLists.optional(),
  exercises: z.object({ practice: z.array(listing) }),
});
const exerciseConfig = z.object({
  files: fileLists,
  authors: paths,
  custom: z.record(z.string(), z.unknown()).default({}),
});

/** A track's longer additions are lessons, for which the link serves. */
const LONGEST_NOTES = 1800;

export const exercism: Collection = {
  name: "an Exercism track",
  entries(checkout) {
    const track = readJson(checkout, "config.json", trackConfig);
    return (track?.exercises.practice ?? [])
      .filter(({ status }) => status === "active" || status === "beta")
      .flatMap((exercise) =>
        track
          ? [
              {
                slug: exercise.slug,
                id: idOf("exercism", exercise.slug),
                draft: () => draftOf(checkout, track, exercise),
              },
            ]
          : [],
      );
  },
};

function readJson<Shape>(checkout: Checkout, path: string, schema: z.ZodType<Shape>): Shape | undefined {
  const text = checkout.optionalText(path) ?? "";
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function draftOf(
  checkout: Checkout,
  track: z.output<typeof trackConfig>,
  { slug, name, difficulty }: z.output<typeof listing>,
): Draft {
  const language = track.slug;
  const { extension } = LANGUAGE_FACTS[language];
  const folder = `exercises/practice/${slug}`;
  const config = readJson(checkout, `${folder}/.meta/config.json`, exerciseConfig);
  // Some exercises' own settings are not valid JSON; the track has patterns for the same names.
  const pathsOf = (kind: keyof z.output<typeof fileLists>): string[] =>
    ((config?.files ?? track.files)?.[kind] ?? [])
      .map((path) => path.replace("%{kebab_slug}", slug).replace("%{snake_slug}", slug.replaceAll("-", "_")))
      .filter((path) => path.endsWith(`.${extension}`));
  const [[solution], [example]] = [pathsOf("solution"), pathsOf("example")];
  if (!solution || !example) throw new Refusal("Its settings name no stub or no example.");

  const files = { solution, tests: pathsOf("test"), helpers: pathsOf("editor") };
  const { tests, settings = {} } = TRACKS[language]({
    checkout,
    folder,
    files,
    custom: config?.custom ?? {},
  });
  const stub = checkout.text(posix.join(folder, solution));
  const needed = packageOfStub(language, stub);
  if (needed) throw new Refusal(`Its stub needs the ${language === "rust" ? "crate" : "package"} ${needed}.`);
  const address = `https://github.com/exercism/${language}/tree/main/${folder}/`;
  const page = (file: string, trim = withoutLinesOnPackages): string =>
    chatMarkdown(
      trim((checkout.optionalText(`${folder}/.docs/${file}.md`) ?? "").replace(/^# .*/, "")),
      address,
    );
  const authors = config?.authors.length ? ` by ${config.authors.join(", ")}` : "";
  return {
    manifest: {
      title: name,
      difficulty: difficulty <= 3 ? "easy" : difficulty <= 6 ? "medium" : "hard",
      languages: { [language]: settings },
      // These suites were written with no time limit in mind.
      limits: { cpuSeconds: 15 },
    },
    statement: [
      page("introduction"),
      page("instructions"),
      "_From [Exercism](https://exercism.org), © Exercism, under the MIT licence._",
    ]
      .filter(Boolean)
      .join("\n\n"),
    part: {
      name: language,
      notes: notesFor(
        language,
        `[the exercise and its tests](${address})${authors}`,
        page("instructions.append", withoutSectionsOnPackages),
      ),
    },
    files: {
      [`starter.${extension}`]: stub,
      [`solutions/accepted/example.${extension}`]: checkout.text(posix.join(folder, example)),
      [`LICENSE.${language}`]: checkout.text("LICENSE"),
      ...Object.fromEntries(
        Object.entries(tests).map(([file, source]) => [`tests/${language}/${file}`, source]),
      ),
    },
  };
}

function notesFor(language: Language, source: string, addition: string): string {
  const race = language === "go" ? " The race detector is on for concurrent code." : "";
  const opening = `**In ${LANGUAGE_FACTS[language].label}**, begin with the starter, which names what to define; see ${source}.${race}`;
  return addition && addition.length <= LONGEST_NOTES ? `${opening}\n\n${addition}` : opening;
}
