import type { Challenge, JudgedBy } from "../catalog/challenge.js";
import type { Language } from "../game/language.js";
import type { Judgement } from "./judgement.js";

export interface Solution {
  challenge: Challenge;
  language: Language;
  source: string;
  /** Runs no more cases after one that fails. */
  untilFailure?: boolean;
}

/** The runners that are prepared while the process already serves. Their languages are on meanwhile. */
export interface Preparations {
  pending(): Language[];
  /** Somebody waits for this one, so it begins at once. */
  hurry(language: Language): void;
  /** Calls `listener` whenever one has become ready or has failed. */
  onChange(listener: () => void): void;
}

export interface Judge {
  /** Absent where all were prepared beforehand. Judging in a language that is pending waits for it. */
  preparations?: Preparations;
  /** Why a language is turned off here, with the cure; undefined when it can be judged. Unit tests can be off alone. */
  problem: (language: Language, judgedBy?: JudgedBy) => string | undefined;
  /** A fault of ours comes back as `judge_error`. Rejects only when `signal` aborts. */
  judge(solution: Solution, signal?: AbortSignal): Promise<Judgement>;
  /**
   * Judges on the visible tests alone or, given input, runs the code as a program. `accepted` then means only that
   * it ended well. Fails as `judge` does.
   */
  run(solution: Solution, input: string | Uint8Array | undefined, signal?: AbortSignal): Promise<Judgement>;
  /** Runs the tests several times, compiling once where the language allows. For finding flaky verdicts. */
  judgeRepeatedly(solution: Solution, times: number): Promise<Judgement[]>;
  /** Ends every container. */
  close(): Promise<void>;
}
