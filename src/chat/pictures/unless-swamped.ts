import type { Services } from "../../jobs/services.js";
import type { Block } from "../view.js";

/** Submissions that await a verdict, in all communities. */
export const SWAMPED_AT = 10;

/** A picture only repeats its text, and in a rush it would hold up both that text and the verdicts. */
export async function unlessSwamped(
  { store }: Pick<Services, "store">,
  draw: () => Promise<Block | undefined>,
): Promise<Block | undefined> {
  return (await store.queue.depth()) < SWAMPED_AT ? draw() : undefined;
}
