import { openStore } from "../../src/store/store.js";
import { queryPostgres, startCluster } from "../../test/support/postgres-cluster.js";
import { waitFor } from "../support/chance.js";
import { discordChat, slackChat } from "../support/chats.js";
import { count } from "../support/figures.js";
import { workFolder } from "../support/processes.js";

const PLAYERS_ON_EACH = 100;

/** The database, both chat servers and their people. `store` is for setting up, before the storm. */
export async function createWorld(size) {
  const [cluster, discord, slack] = await Promise.all([
    startCluster({ durable: true }),
    discordChat(),
    slackChat(),
  ]);
  const store = await openStore(cluster.url);
  let channels = 0;
  const furnish = (chat) => ({
    ...chat,
    players: count(PLAYERS_ON_EACH).map((n) => chat.person(n)),
    admin: chat.person(PLAYERS_ON_EACH, true),
    newChannel: () => chat.openChannel(channels++),
    enter: ({ id, name }, channelId) =>
      store.members.enter({
        platform: chat.platform,
        communityId: chat.communityId,
        channelId,
        userId: id,
        userName: name,
      }),
  });
  const chats = [discord, slack].map(furnish);
  return {
    size,
    cluster,
    store,
    chats,
    discord: chats[0],
    slack: chats[1],
    dataDir: workFolder(),
    /** Every submission, by its number. */
    sent: [],
    /** Waits out a crash of the database. */
    sql: async (text) =>
      (await waitFor(() => queryPostgres(cluster.url, text).catch(() => undefined), 30_000)) ??
      queryPostgres(cluster.url, text),
    /** From now until the storm is due to end. */
    span: () => [Date.now(), Date.now() + size.seconds * 1000] as const,
    async close() {
      await store.close();
      await Promise.all([cluster.stop(), discord.server.close(), slack.server.close()]);
    },
  };
}

/** Does as a person would whose command got no such answer: tries again. Gives the answer, unless it never came. */
export function insist(send, answer) {
  return waitFor(async () => {
    const { text } = send();
    return await waitFor(() => answer.test(text()) && text(), 5000);
  }, 60_000);
}
