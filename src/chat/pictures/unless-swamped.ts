import type { Call } from "../command.js";
import type { Block } from "../view.js";

/** Submissions that await a verdict, in all communities. */
export const SWAMPED_AT = 10;

/** A picture only repeats its text, and in a rush it would hold up both that text and the verdicts. */
export async function unlessSwamped(
  { store, at }: Pick<Call, "store" | "at">,
  draw: () => Promise<Block | undefined>,
): Promise<Block | undefined> {
  return (await store.queue.depth(at)) < SWAMPED_AT ? draw() : undefined;
}
