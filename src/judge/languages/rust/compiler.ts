import { BuildFailure, runCompiler } from "../build-failure.js";
import { COMPILE_CAPS } from "../../sandbox/caps.js";
import { type Container, type Step, type StepResult, WORK_FOLDER } from "../../sandbox/sandbox.js";
import type { Job } from "../language.js";

export type Edition = 2015 | 2021 | 2024;
type Editions = [Edition, ...Edition[]];

/** Overflow still panics. */
export const OPTIMIZED: string[] = ["-C", "opt-level=2", "-C", "overflow-checks=on"];

/** What later editions say of code that was written for a bare `rustc`, whose edition is 2015. */
const OLD_STYLE =
  /expected a type, found a trait|must include the `dyn`|`try`|`\.\.\.` range|found (reserved )?keyword `async`|unresolved import|\]\.into_iter\(/;

/** What `env!` finds in a new Cargo project. */
export const CARGO_ENV: Record<string, string> = {
  CARGO_CRATE_NAME: "solution",
  CARGO_MANIFEST_DIR: WORK_FOLDER,
  CARGO_PKG_AUTHORS: "",
  CARGO_PKG_DESCRIPTION: "",
  CARGO_PKG_NAME: "solution",
  CARGO_PKG_VERSION: "0.1.0",
};

const RUSTC = "/toolchain/bin/rustc";

/** It loads its libraries and then waits for its arguments, so it can be started before there is a solution. */
export const WAITING_COMPILER: Step = { command: [RUSTC, "@/dev/stdin"], env: CARGO_ENV, caps: COMPILE_CAPS };

/** Runs a command that `rustc` began, in the waiting compiler if the container has one. */
export function compile(container: Container, [, ...words]: string[]): Promise<StepResult> {
  const { command, env } = WAITING_COMPILER;
  return runCompiler(container, command, { env, input: words.join("\n") });
}

export function rustc(edition: Edition, { source, settings }: Job): string[] {
  return [
    [RUSTC, "--sysroot", "/toolchain", "--edition", String(edition), "--error-format=json"],
    ["--cap-lints", "allow", "-C", "codegen-units=1"],
    // Or the linker would copy the standard library's.
    ["-C", "strip=debuginfo"],
    // Much quicker to link, but the shared standard library would keep to its own allocator.
    source.includes("global_allocator") ? [] : ["-C", "prefer-dynamic"],
    // Optimising doubles the time to a verdict, so it waits for a slow run unless the challenge asks for it.
    settings.optimize ? OPTIMIZED : [],
  ].flat();
}

/** Tests that name no edition were written for 2021. */
export function testEditions({ edition }: Job["settings"]): Editions {
  return edition ? [edition] : [2021, 2024];
}

/** A program most likely comes from `cargo new`. */
export function programEditions({ edition }: Job["settings"]): Editions {
  return edition ? [edition] : [2024, 2021, 2015];
}

/** Builds in the first edition that takes the code. If none does, the failure with the fewest errors is thrown. */
export async function inSomeEdition<Built>(
  editions: Editions,
  build: (edition: Edition) => Promise<Built>,
): Promise<Built> {
  const failures: BuildFailure[] = [];
  for (const edition of editions) {
    if (
      edition === 2015 &&
      !failures.at(-1)?.diagnostics.some(({ message, rendered }) => OLD_STYLE.test(rendered ?? message))
    )
      break;
    try {
      return await build(edition);
    } catch (error) {
      if (!(error instanceof BuildFailure) || error.stop) throw error;
      failures.push(error);
    }
  }
  throw failures.reduce((best, failure) => (distance(failure) < distance(best) ? failure : best));
}

/** An error that only the edition causes can stop the compiler early, and so hide the player's real mistakes. */
function distance({ diagnostics }: BuildFailure): number {
  const ofEdition = /Rust 20\d\d|keyword `gen`|extern blocks must be unsafe|unsafe attribute used without/;
  return diagnostics.some(({ message }) => ofEdition.test(message)) ? Infinity : diagnostics.length;
}
