import {
  Client,
  DefaultRestOptions,
  GatewayCloseCodes,
  GatewayIntentBits,
  type IIdentifyThrottler,
  RESTEvents,
  type RESTOptions,
  Status,
  Events,
} from "discord.js";
import { Refusal } from "../../game/refusal.js";
import { isPartial, type Shards } from "../../game/shards.js";
import type { TakeTurn } from "../connection.js";
import { BAD_TOKEN } from "./failure.js";
import { haltingStrategy, skipInteractionObjects } from "./library-internals.js";
import { identifyInTurn, withinShare } from "./sharing.js";

const UPGRADE = "upgrade Whetstone, and report this if it goes on";
const CLOSE_CAUSES = new Map<number, string>([
  [
    GatewayCloseCodes.InvalidShard,
    "it refused the bot's shard; restart the bot, which counts its shards afresh",
  ],
  [GatewayCloseCodes.ShardingRequired, "the bot has outgrown its shards; restart it, and it will open more"],
  [GatewayCloseCodes.InvalidAPIVersion, `it no longer takes this version of its API; ${UPGRADE}`],
  [GatewayCloseCodes.InvalidIntents, `it does not know the intents that the bot asked for; ${UPGRADE}`],
  [
    GatewayCloseCodes.DisallowedIntents,
    "the bot may not use an intent; see the Bot page of the Developer Portal",
  ],
]);

const RANGE_CAUSES = new Map<number, string>([
  [
    GatewayCloseCodes.InvalidShard,
    "it refused the shards in WHETSTONE_SHARDS; `whetstone doctor` says how many it recommends",
  ],
  [
    GatewayCloseCodes.ShardingRequired,
    "the bots have outgrown their shards; raise the number in every bot's WHETSTONE_SHARDS",
  ],
]);

/**
 * The library hands a form to the process's dispatcher, which belongs to whichever copy of undici was loaded first.
 * Bolt's copy cannot send that form, but any copy can send bytes.
 */
const makeRequest: RESTOptions["makeRequest"] = async (url, init) => {
  if (!(init.body instanceof FormData)) return DefaultRestOptions.makeRequest(url, init);
  const encoded = new Response(init.body);
  return DefaultRestOptions.makeRequest(url, {
    ...init,
    headers: { ...(init.headers as Record<string, string>), ...Object.fromEntries(encoded.headers) },
    body: new Uint8Array(await encoded.arrayBuffer()),
  });
};

/** The library adds the "Bot" that people copy from an Authorization header. */
export function bareToken(token: string): string {
  return token.trim().replace(/^Bot\s+/i, "");
}

export function restOptions(apiUrl: string | undefined): Partial<RESTOptions> {
  return apiUrl === undefined ? { makeRequest } : { makeRequest, api: apiUrl.replace(/(\/v\d+)?\/*$/, "") };
}

/** Tells of what the library never recovers from. It retries every other close by itself. */
export function watchForBreak(client: Client, broke: (cause: Refusal) => void, shards?: Shards): void {
  client.on(Events.ShardDisconnect, ({ code }) => {
    const cause = (shards && RANGE_CAUSES.get(code)) ?? CLOSE_CAUSES.get(code);
    const closed = `Discord closed the connection for good (code ${code})`;
    broke(new Refusal(cause === undefined ? `${closed}. ${BAD_TOKEN}` : `${closed}: ${cause}.`));
  });
  // After one such answer the library forgets the token, and no post can go out again.
  client.rest.on(RESTEvents.Response, ({ data }, { status }) => {
    if (status === 401 && data.auth) broke(new Refusal(BAD_TOKEN));
  });
}

/** `isReady` would stay true through an outage. Commands arrive even while servers are loading. */
export function isListening({ ws: { shards } }: Client, shard?: number): boolean {
  const listening = [Status.Ready, Status.WaitingForGuilds];
  const asked = shards.filter(({ id }) => id === (shard ?? id));
  return asked.size > 0 && asked.every(({ status }) => listening.includes(status));
}

interface ClientParts {
  apiUrl: string | undefined;
  /** As many as Discord recommends, if left out. */
  shards: Shards | undefined;
  takeTurn: TakeTurn;
  stopped: AbortSignal;
}

/** A gateway client that never reconnects once `stopped` is aborted. */
export function createClient({ apiUrl, shards, takeTurn, stopped }: ClientParts): Client {
  // Shards that say hello together each ask for one.
  let throttler: IIdentifyThrottler | undefined;
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: "auto" }),
    rest: { ...restOptions(apiUrl), ...(isPartial(shards) && withinShare(makeRequest, shards)) },
    ws: {
      buildStrategy: haltingStrategy(stopped),
      ...(isPartial(shards) && {
        async buildIdentifyThrottler(manager) {
          const { session_start_limit: limit } = await manager.fetchGatewayInformation();
          return (throttler ??= identifyInTurn(limit.max_concurrency, takeTurn, stopped));
        },
      }),
    },
  });
  skipInteractionObjects(client);
  return client;
}
