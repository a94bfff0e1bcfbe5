import { Unparsable } from "./trial.js";

/** A step is about one call into the parser's library. The densest honest code takes under four a character. */
const STEPS = { base: 50_000, perCharacter: 6 };

let left = Infinity;

/**
 * Reads a player's tree, and throws `Unparsable` if that takes far more than its length explains. Steps are
 * counted, not timed, so the answer is the same on any machine. `read` must not be asynchronous.
 */
export function withinEffort<Result>(source: string, read: () => Result): Result {
  left = STEPS.base + STEPS.perCharacter * source.length;
  try {
    return read();
  } catch (cause) {
    // Names that are defined through each other can run deeper than the stack.
    throw cause instanceof RangeError ? new Unparsable("The stack overflowed.", { cause }) : cause;
  } finally {
    left = Infinity;
  }
}

export function spend(steps: number): void {
  left -= steps;
  if (left < 0) throw new Unparsable();
}
