import { createHash } from "node:crypto";
import type { Case } from "../catalog/cases.js";
import { type Checker, readChecker } from "../catalog/checker.js";
import { DEFAULT_CHALLENGE_LIMITS, NO_SETTINGS } from "../catalog/manifest.js";
import { BuildFailure } from "./languages/build-failure.js";
import { SUPPORT } from "./languages/index.js";
import type { Program } from "./languages/language.js";
import { COMPILE_CAPS } from "./sandbox/caps.js";
import type { Container } from "./sandbox/sandbox.js";
import { parseSource } from "./source/syntax.js";
import { NO_EXAM } from "./suite.js";

/** Exit statuses, as in the Kattis problem package format. */
const [RIGHT, WRONG] = [42, 43];
const BINARY = "./program";
const MOST_KEPT = 32;

/** Gives why the output is wrong, or undefined if it is right. Throws when the checker itself fails. */
export type Check = (one: Case, input: Buffer, output: Buffer) => Promise<string | undefined>;

type Start = Pick<Program, "command" | "env" | "deepStack">;

/** Compiled checkers by their source, since compiling one takes longer than most verdicts. */
const compiled = new Map<string, { start: Start; binary: Buffer }>();

/** The checker has a container of its own, because it holds the answers. That is opened for the first output. */
export function checkWith(checker: Checker, open: () => Promise<Container>): Check {
  let ready: Promise<{ container: Container; start: Start }> | undefined;
  return async (one, input, output) => {
    const { container, start } = await (ready ??= open().then(async (opened) => ({
      container: opened,
      start: await build(checker, opened),
    })));
    container.remove("feedback");
    container.write({ input, answer: one.output(), "feedback/judgemessage.txt": "" });
    const command = [...start.command, "input", "answer", "feedback/", ...(one.compare.arguments ?? [])];
    const result = await container.run({ ...start, command, caps: COMPILE_CAPS, inputAsFile: true }, output);
    if (result.exitCode === RIGHT) return undefined;
    if (result.exitCode !== WRONG) {
      const ending = result.stop ?? result.signal ?? `status ${result.exitCode}`;
      const said = result.stderr.toString().trim().slice(-300);
      throw new Error(
        `The checker ended with ${ending} on "${one.name}", and not with ${RIGHT} or ${WRONG}. ${said}`.trim(),
      );
    }
    const told = one.hidden
      ? ""
      : await shell(container, "cat feedback/teammessage.txt || cat feedback/judgemessage.txt");
    return told.toString().trim() || "The checker does not accept this output.";
  };
}

async function build(checker: Checker, container: Container): Promise<Start> {
  const { language } = checker;
  const { source, helpers } = readChecker(checker);
  const key = createHash("sha256")
    .update(JSON.stringify([language, source, helpers]))
    .digest("hex");
  const known = compiled.get(key);
  if (known) {
    container.write({ [BINARY]: known.binary });
    await shell(container, `chmod +x ${BINARY}`);
    return known.start;
  }

  container.write(helpers);
  const support = SUPPORT[language];
  const tree = parseSource(language, support.buildsFromText ? "" : source);
  const job = {
    container,
    source,
    tree,
    suite: NO_EXAM.suite,
    limits: DEFAULT_CHALLENGE_LIMITS,
    settings: NO_SETTINGS,
    key,
  };
  const { command, env, deepStack } = await (support.buildChecker?.(job) ?? support.buildProgram(job)).catch(
    explain,
  );
  const start = { command, env, deepStack };
  const binary = command[0] === BINARY ? await shell(container, `cat ${BINARY}`) : undefined;
  // One that passed the output cap is not whole.
  if (binary && binary.length <= COMPILE_CAPS.outputBytes) {
    if (compiled.size >= MOST_KEPT) compiled.clear();
    compiled.set(key, { start, binary });
  }
  return start;
}

/** As it stands, the failure would be taken for the solution's. */
function explain(error: unknown): never {
  if (!(error instanceof BuildFailure)) throw error;
  throw new Error(`The checker does not compile: ${error.diagnostics[0]?.message ?? error.stop}`, {
    cause: error,
  });
}

async function shell(container: Container, script: string): Promise<Buffer> {
  return (await container.run({ command: ["/bin/sh", "-c", script], caps: COMPILE_CAPS })).stdout;
}
