import type { Block } from "../view.js";
import type { Draw } from "./pictures.js";

const REMEMBERED = 16;

/** Draws the same facts once. In a rush most verdicts change nothing among the rows that a board shows. */
export function remembering<Facts>(draw: Draw<Facts>): Draw<Facts> {
  const drawn = new Map<string, Promise<Block | undefined>>();
  return async (facts) => {
    const key = JSON.stringify(facts);
    const drawing = drawn.get(key) ?? draw(facts);
    drawn.delete(key);
    drawn.set(key, drawing);
    for (const oldest of [...drawn.keys()].slice(0, -REMEMBERED)) drawn.delete(oldest);
    const picture = await drawing;
    if (!picture) drawn.delete(key);
    return picture;
  };
}
