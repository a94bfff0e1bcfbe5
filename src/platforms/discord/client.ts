import { Client, GatewayIntentBits, type RESTOptions, SimpleShardingStrategy } from "discord.js";

/**
 * Interactions are read from the raw event. The library's own reading would only fill its caches with every
 * player, and throw out of the socket's handler on a payload that it does not expect. No option turns it off.
 */
function skipInteractionObjects(client: Client): void {
  const actions = Reflect.get(client, "actions") as { InteractionCreate: { handle(): void } };
  actions.InteractionCreate.handle = () => {};
}

/** A gateway client that never reconnects once `stopped` is aborted. */
export function createClient(rest: Partial<RESTOptions>, stopped: AbortSignal): Client {
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    shards: "auto",
    rest,
    ws: {
      // `destroy` misses a shard that is between two tries, which then comes back and keeps the process
      // alive. Each try begins by asking for its session, so that is where it is halted.
      buildStrategy(manager) {
        const { options } = manager;
        const retrieve = options.retrieveSessionInfo.bind(options);
        options.retrieveSessionInfo = (shard) => (stopped.aborted ? new Promise(() => {}) : retrieve(shard));
        return new SimpleShardingStrategy(manager);
      },
    },
  });
  skipInteractionObjects(client);
  return client;
}
