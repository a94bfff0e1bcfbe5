import { type Client, SimpleShardingStrategy, type WebSocketOptions } from "discord.js";

// All that rests on how discord.js works inside. library-internals.test.ts fails when an upgrade changes it.

/**
 * Interactions are read from the raw event. The library's own reading would only fill its caches with every
 * player, and throw out of the socket's handler on a payload that it does not expect. No option turns it off.
 */
export function skipInteractionObjects(client: Client): void {
  const actions = Reflect.get(client, "actions") as { InteractionCreate: { handle(): void } };
  actions.InteractionCreate.handle = () => {};
}

/**
 * `destroy` misses a shard that is between two tries, which then comes back and keeps the process alive. Each try
 * begins by asking for its session, so that is where it is halted.
 */
export function haltingStrategy(stopped: AbortSignal): WebSocketOptions["buildStrategy"] {
  return (manager) => {
    const { options } = manager;
    const retrieve = options.retrieveSessionInfo.bind(options);
    options.retrieveSessionInfo = (shard) => (stopped.aborted ? new Promise(() => {}) : retrieve(shard));
    return new SimpleShardingStrategy(manager);
  };
}

/** The library has no codes for these: the gateway's refusal, and any call after the first 401. */
export function speaksOfBadToken({ message }: Error): boolean {
  return /^(Authentication failed|Expected token to be set)/.test(message);
}
