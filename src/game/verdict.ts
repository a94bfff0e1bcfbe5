/** What a solution can earn. */
export const SOLUTION_VERDICTS = [
  "accepted",
  "wrong_answer",
  "compile_error",
  "runtime_error",
  "rule_violation",
  "time_limit",
  "memory_limit",
  "output_limit",
] as const;

/** `judge_error` is a fault of ours: it is retried, and costs the player nothing. */
export type Verdict = (typeof SOLUTION_VERDICTS)[number] | "judge_error";

/** `wrong_answer` reads "Wrong answer". */
export function verdictLabel(verdict: Verdict): string {
  return verdict.charAt(0).toUpperCase() + verdict.slice(1).replace("_", " ");
}
