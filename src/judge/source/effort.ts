import { setImmediate } from "node:timers/promises";
import { Unparsable } from "./trial.js";

/** A step is about one call into the parser's library. The densest honest code takes under four a character. */
const STEPS = { base: 50_000, perCharacter: 6 };
/** A few milliseconds' worth. */
const SLICE = 1000;

/** Work on a tree that yields wherever it can be put aside. */
export type Reading<Result> = Generator<undefined, Result, undefined>;

let left = Infinity;

/**
 * Reads a player's tree, and throws `Unparsable` if that takes far more than its length explains. Steps are
 * counted, not timed, so the answer is the same on any machine. `read` must not be asynchronous.
 */
export function withinEffort<Result>(source: string, read: () => Result): Result {
  return spending({ steps: stepsFor(source) }, read);
}

/** The same for a reading of every node, which lets other work in between so that no command waits for it. */
export async function readInSlices<Result>(source: string, reading: Reading<Result>): Promise<Result> {
  const allowance = { steps: stepsFor(source) };
  for (;;) {
    const state = spending(allowance, () => {
      let next = reading.next();
      for (let turns = 1; !next.done && turns < SLICE && allowance.steps - left < SLICE; turns++)
        next = reading.next();
      return next;
    });
    if (state.done) return state.value;
    await setImmediate();
  }
}

/** For a challenge's own files. */
export function readWhole<Result>(reading: Reading<Result>): Result {
  for (let state = reading.next(); ; state = reading.next()) if (state.done) return state.value;
}

export function spend(steps: number): void {
  left -= steps;
  if (left < 0) throw new Unparsable();
}

function stepsFor(source: string): number {
  return STEPS.base + STEPS.perCharacter * source.length;
}

function spending<Result>(allowance: { steps: number }, read: () => Result): Result {
  left = allowance.steps;
  try {
    return read();
  } catch (cause) {
    // Names that are defined through each other can run deeper than the stack.
    throw cause instanceof RangeError ? new Unparsable("The stack overflowed.", { cause }) : cause;
  } finally {
    allowance.steps = left;
    left = Infinity;
  }
}
