import { randomBytes } from "node:crypto";
import { BuildFailure, runCompiler } from "../build-failure.js";
import { runCaps } from "../../sandbox/caps.js";
import { childrenOfKind, descendants, type SourceEdit, type Node } from "../../source/syntax.js";
import type { Job, Program } from "../language.js";
import { CARGO_ENV, OPTIMIZED } from "./compiler.js";

/** How a program that has compiled once is built again. */
export interface Recipe {
  command: string[];
  /** The sources, with these edits made to the solution. */
  files(edits: SourceEdit[]): Record<string, string>;
  input?: string;
}

export interface Build {
  recipe: Recipe;
  path: string;
  optimized: boolean;
  /** What it adds to the recipe. */
  flags: string[];
  edits: SourceEdit[];
}

export function firstBuild({ settings }: Job, recipe: Recipe): Build {
  return { recipe, path: "./program", optimized: settings.optimize ?? false, flags: [], edits: [] };
}

export function launch({ limits }: Job, { path }: Build, env: Record<string, string> = {}): Program {
  const memory = String(runCaps(limits).memoryBytes);
  return {
    command: [path],
    env: {
      LD_LIBRARY_PATH: "/runner",
      LD_PRELOAD: "/runner/libruntime.so",
      WHETSTONE_MEMORY: memory,
      ...env,
    },
    deepStack: true,
  };
}

export function optimized(job: Job, build: Build): Promise<Build | undefined> {
  const edits = [...keptFrames(job.tree), ...keptDelays(job.tree)];
  return rebuild(job, { ...build, optimized: true, flags: OPTIMIZED, edits });
}

/** These add a sixth to the time to compile, so the first build goes without. */
export function withLineTables(job: Job, build: Build): Promise<Build | undefined> {
  return rebuild(job, {
    ...build,
    flags: [...build.flags, "-C", "debuginfo=line-tables-only", "-C", "strip=none"],
  });
}

/**
 * The solution has run by now, and may have filled the disk or left a hidden test's data where the compiler would
 * quote it. So this happens in a new folder, and a failure says nothing.
 */
async function rebuild({ container }: Job, build: Build): Promise<Build | undefined> {
  const { recipe, flags, edits } = build;
  const folder = `b${randomBytes(12).toString("hex")}`;
  const files = Object.entries(recipe.files(edits));
  const shell = async (script: string, words: string[], input?: string): Promise<boolean> => {
    try {
      const command = ["/bin/sh", "-c", `mkdir -p "$0" && cd "$0" && ${script}`, folder, ...words];
      return (await runCompiler(container, command, { env: CARGO_ENV, input })).exitCode === 0;
    } catch (error) {
      if (error instanceof BuildFailure) return false;
      throw error;
    }
  };

  let built = true;
  for (const [path, text] of files)
    built &&= await shell('mkdir -p "$(dirname "$1")" && cat > "$1"', [path], text);
  built &&= await shell('exec "$@"', [...recipe.command, ...flags], recipe.input);
  for (const [path] of files) container.remove(`${folder}/${path}`);
  return built ? { ...build, path: `${folder}/program` } : undefined;
}

/** The optimiser would turn endless recursion into an endless loop, but not in a function whose frame is in use. */
function keptFrames(tree: Node): SourceEdit[] {
  return descendants(tree, "function_item")
    .filter((item) => !childrenOfKind(item, "function_modifiers").some((words) => /const/.test(words.text())))
    .flatMap((item) => atStartOf(item, "let __frame = 0u8; ::std::hint::black_box(&__frame);"));
}

/** An empty `for` is there to pass time, so it does that in both builds. */
function keptDelays(tree: Node): SourceEdit[] {
  return descendants(tree, "for_expression")
    .filter((loop) => loop.field("body")?.children().length === 2)
    .flatMap((loop) => atStartOf(loop, "::std::hint::black_box(());"));
}

/** Puts statements first in the body of a function or a loop, and moves no line. */
export function atStartOf(item: Node, statements: string): SourceEdit[] {
  const end = childrenOfKind(item.field("body"), "{", "inner_attribute_item").at(-1)?.range().end;
  return end ? [{ start: end, end, text: ` ${statements} ` }] : [];
}
