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
export async function insist(send, answer) {
  const sent = [];
  const heard = () => sent.map(({ text }) => text()).find((text) => answer.test(text));
  const found = await waitFor(() => (sent.push(send()), waitFor(heard, 5000)), 90_000);
  if (!found) console.error(`No answer was like ${answer}:`, new Set(sent.map(({ text }) => text())));
  return found;
}

/** Gives a way to count the results that lack a quality, each of which is printed with its evidence. */
export const lackingIn = (results) => (quality) => {
  const failed = results.filter((result) => !result[quality]);
  for (const { evidence } of failed) console.error(`Not ${quality}:`, JSON.stringify(evidence));
  return failed.length;
};
