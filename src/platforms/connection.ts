import type { Bot } from "../chat/bot.js";
import type { Messenger } from "../chat/messenger.js";

/** One chat platform, made but not yet connected. */
export interface Connection {
  messenger: Messenger;
  /** Resolves once commands can arrive. A bad token is a `Refusal`. */
  start(bot: Bot): Promise<void>;
  stop(): Promise<void>;
}
