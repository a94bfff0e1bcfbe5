import type { JudgedBy } from "../../catalog/challenge.js";
import type { LanguageSettings, ChallengeLimits } from "../../catalog/manifest.js";
import type { TestFile } from "../../catalog/test-files.js";
import type { Lexicon } from "./lexicon.js";
import type { MutationWords } from "./mutations.js";
import type { Fault, ReportEvent } from "./report.js";
import type { Turn } from "../sandbox/build.js";
import type { Container, Step, StepResult } from "../sandbox/sandbox.js";
import type { Toolchain } from "../sandbox/toolchain.js";
import type { Reading } from "../source/effort.js";
import type { Node } from "../source/syntax.js";
import type { OpenTwin } from "../twin.js";

export interface FoundTest {
  /** What the harness calls it. */
  id: string;
  /** What players read. */
  name: string;
  description?: string;
  lines: [first: number, last: number];
}

export interface Test extends FoundTest {
  file: string;
  hidden: boolean;
}

/** A challenge's tests in one language, in running order: the hidden ones last. */
export interface Suite {
  files: TestFile[];
  tests: Test[];
}

/** Something that a rule can name, with imports and aliases resolved. */
export interface Use {
  name: string;
  line: number;
  /** An import alone breaks a ban, but does not meet a requirement. */
  onlyImported?: boolean;
}

export interface Job {
  container: Container;
  openTwin?: OpenTwin;
  source: string;
  /** May be empty where the language `buildsFromText`. */
  tree: Node;
  suite: Suite;
  limits: ChallengeLimits;
  settings: LanguageSettings;
  /** The harness reads it from standard input, and starts each line of its report with it. */
  key: string;
}

export interface TestRun {
  result: StepResult;
  events: ReportEvent[];
  /** In place of the language's usual ones. */
  notes?: string[];
  /** Runs the tests once more without compiling, where that can be done. */
  again?: () => Promise<TestRun>;
}

/** How to start a solution that reads standard input. */
export interface Program extends Pick<Step, "command" | "env" | "folder" | "deepStack"> {
  /** About how long its runtime takes to start. A program that says so is run as a `gated` step. */
  startMs?: number;
  /** A build that takes longer to make and less to run. It is asked for only when this one proves slow. */
  faster?: () => Promise<Program>;
  /** Chooses the result that counts, and may first try other settings on the same input. */
  retry?: (first: StepResult, run: (program: Program) => Promise<StepResult>) => Promise<StepResult>;
  /** Finds the line of a crash that has none. `run` runs another build on the same input. */
  locate?: (fault: Fault, run: (program: Program) => Promise<StepResult>) => Promise<Fault>;
}

/** All that differs between languages. */
export interface LanguageSupport {
  lexicon: Lexicon;
  /** For `check --mutants`, where the language is not like C. */
  mutations?: MutationWords;
  /** What brings the toolchain, for a machine that runs the tests. */
  debianPackages?: string[];
  /** Throws a `Refusal` that names the cure. */
  findToolchain(cacheDir: string, turn?: Turn): Promise<Toolchain>;
  /** Build arguments for the language's Dockerfile. */
  imageArguments?(): Record<string, string>;
  /** This, `findUses` and `runTests` are for a language whose row has `unitTests`. */
  findTests?(tree: Node, source: string): FoundTest[];
  /** `asProgram` says that `main` runs, so that what it uses counts. */
  findUses?(tree: Node, options: { asProgram: boolean }): Reading<Use[]>;
  /** It never reads a job's tree, so a solution is parsed only for a challenge's rules. */
  buildsFromText?: boolean;
  /** A first step that does not depend on the solution, and so can be started before one arrives. */
  firstStep?(limits: ChallengeLimits, judgedBy: JudgedBy): Step | undefined;
  /** Throws a `BuildFailure` when the solution does not compile. */
  runTests?(job: Job): Promise<TestRun>;
  /** For input/output cases; the job's suite is empty. Throws a `BuildFailure` too. */
  buildProgram(job: Job): Promise<Program>;
  /** Where a checker cannot be started as a solution is, because it takes arguments and files beside it. */
  buildChecker?(job: Job): Promise<Program>;
  /** What the standard error of a process that died says about why. */
  explainCrash(stderr: string): Fault | undefined;
  /** Finds where the runtime's own report begins in standard error, so that what the solution wrote before is kept. */
  crashReport?: RegExp;
  /** What standard error says of a thread that died while its process went on. */
  explainThreadCrash?(stderr: string): Fault | undefined;
  /** The kinds of error that a hidden test may name, besides "stack overflow" and the solution's own classes. */
  errorNames?: readonly string[];
  /** How to read and print a lot, for a time-out on a large input. */
  fastReading?: string;
  /** What a compile error adds to the version, such as an edition. */
  dialect?(settings: LanguageSettings): string;
  /** For each verdict on unit tests that ran. */
  notes?: string[];
}

/** `TestRunsOnce`, `test_runs_once` and `runs_once` all read "runs once". */
export function readableName(identifier: string): string {
  return (
    identifier
      .replace(/^(Test_?|test_?)/, "")
      .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])|([a-z])(\d)/g, "$1$3$5 $2$4$6")
      .replace(/_+/g, " ")
      .trim()
      .toLowerCase() || identifier
  );
}

/** The line numbers in a stack trace that `pattern` captures, in order. */
export function solutionLines(trace: string, pattern: RegExp): NonNullable<Fault["lines"]> {
  const lines = new Set([...trace.matchAll(pattern)].map((match) => Number(match[1])));
  return [...lines].map((line) => ({ line }));
}
