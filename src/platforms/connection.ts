import type { Bot } from "../chat/bot.js";
import type { Messenger } from "../chat/messenger.js";
import type { Refusal } from "../game/refusal.js";

/** Resolves when no other bot has had a turn of this name within its `gapMs`. */
export type TakeTurn = (turn: { name: string; gapMs: number; signal: AbortSignal }) => Promise<void>;

/** One chat platform, made but not yet connected. */
export interface Connection {
  messenger: Messenger;
  /** Resolves once commands can arrive. A bad token is a `Refusal`. */
  start(bot: Bot, takeTurn?: TakeTurn): Promise<void>;
  /** Whether commands can arrive at this moment, on the shard if one is named. Left out where they always can. */
  isConnected?(shard?: number): boolean;
  /** Resolves, with the cause and its cure, when the connection cannot recover. The process then exits. */
  broken?: Promise<Refusal>;
  stop(): Promise<void>;
}

/** A connection's `broken`, and the way to resolve it. The first cause is the one that counts. */
export function createBreaker(): { broken: Promise<Refusal>; broke: (cause: Refusal) => void } {
  let broke!: (cause: Refusal) => void;
  const broken = new Promise<Refusal>((resolve) => {
    broke = resolve;
  });
  return { broken, broke };
}
