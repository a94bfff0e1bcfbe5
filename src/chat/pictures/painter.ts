// The program that draws. painter-process.ts starts it, and it ends when the bot does.
import type { Block } from "../view.js";
import { drawCard } from "./card.js";
import { cardFor, type Order } from "./cards.js";

export type Answer = { picture: Block } | { problem: string };

async function answer(order: Order): Promise<Answer> {
  try {
    return { picture: await drawCard(cardFor(order)) };
  } catch (error) {
    return { problem: String(error) };
  }
}

// The callback takes the error of a bot that has gone meanwhile.
process.on("message", (order: Order) => void answer(order).then((done) => process.send?.(done, () => {})));
