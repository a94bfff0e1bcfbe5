import assert from "node:assert/strict";
import fc from "fast-check";
import { Refusal } from "../../src/game/refusal.js";

/** One promise about a parser, with the inputs that try it. */
export interface Property {
  name: string;
  inputs: fc.Arbitrary<unknown>;
  /** Throws if the promise is broken. */
  check: (input: never) => unknown;
  /** Inputs in one round. */
  runs: number;
}

export interface Target {
  properties: Property[];
  /** The most CPU time for one input, in a long run. */
  slowMs: number;
  close?: () => Promise<void>;
}

/** A long run adds inputs at the size limits, and sanitizers. */
export type OpenTarget = (options: { long: boolean }) => Target | Promise<Target>;

export function property<Input>(
  name: string,
  runs: number,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => unknown,
): Property {
  return { name, runs, inputs, check };
}

/** Undefined for a refusal. Any other error is a fault. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    return expectRefusal(error);
  }
}

export function expectRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
  assert.doesNotMatch(error.message, /^$|\[object Object\]/);
  return undefined;
}

export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

class TooSlow extends Error {}

/** Tries one round of inputs. A fault comes with the smallest input that was found to show it. */
export async function playRound(
  { inputs, check, runs }: Property,
  seed: number,
  slowMs = Infinity,
): Promise<{ tried: number; fault?: string }> {
  async function cost(input: unknown): Promise<number> {
    const before = cpuMs();
    await check(input as never);
    return cpuMs() - before;
  }
  let shrinks = 0;
  let hasFailed = false;
  const result = await fc.check(
    fc.asyncProperty(inputs, async (input) => {
      if (hasFailed && ++shrinks > runs * 3) return;
      try {
        // The first time may have paid for compiling, or for earlier inputs' garbage.
        const spent = (await cost(input)) > slowMs ? await cost(input) : 0;
        if (spent > slowMs) throw new TooSlow(`It took ${Math.round(spent)} ms of CPU time.`);
      } catch (error) {
        hasFailed = true;
        if (error instanceof TooSlow) shrinks = Infinity;
        throw error;
      }
    }),
    { seed, numRuns: runs },
  );
  if (!result.failed) return { tried: result.numRuns };
  const input = fc
    .stringify(result.counterexample?.[0])
    .replace(/(.{1,40}?)\1{20,}/g, (all, unit: string) => `«${unit}»×${all.length / unit.length}`);
  return {
    tried: result.numRuns,
    fault: `${String(result.errorInstance).slice(0, 600)}\nInput: ${input.slice(0, 1000)}`,
  };
}
