import type { Block } from "../view.js";
import type { Facts } from "./cards.js";
import { paint } from "./painter-process.js";

/** Undefined if drawing failed: the text beside it still goes out. */
export type Draw<Of> = (facts: Of) => Promise<Block | undefined>;

let warned = false;

function drawing<Kind extends keyof Facts>(kind: Kind): Draw<Facts[Kind]> {
  return (facts) =>
    paint({ kind, facts }).catch((error: unknown) => {
      if (!warned)
        process.emitWarning(`A picture could not be drawn, so its text went alone: ${String(error)}`);
      warned = true;
      return undefined;
    });
}

export const activityPicture: Draw<Facts["activity"]> = drawing("activity");
export const boardPicture: Draw<Facts["board"]> = drawing("board");
export const contestPicture: Draw<Facts["contest"]> = drawing("contest");
export const podiumPicture: Draw<Facts["podium"]> = drawing("podium");
export const statsPicture: Draw<Facts["stats"]> = drawing("stats");
