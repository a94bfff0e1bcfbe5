import type { Platform } from "../game/platform.js";
import type { Judgement } from "../judge/judgement.js";

/** What jobs count, for whoever watches. */
export interface Meters {
  judged(judgement: Judgement): void;
  deliveryFailed(platform: Platform, kind: string): void;
}
