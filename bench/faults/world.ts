import { join } from "node:path";
import { openDatabase } from "../../src/store/database/open.js";
import { openStore } from "../../src/store/store.js";
import { startCluster } from "../../test/support/postgres-cluster.js";
import { waitFor } from "../support/chance.js";
import { discordChat, slackChat } from "../support/chats.js";
import { count } from "../support/figures.js";
import { workFolder } from "../support/processes.js";

const PLAYERS_ON_EACH = 100;

/** The database, both chat servers and their people. `store` is for setting up, before the storm. */
export async function createWorld(kind, size) {
  const [cluster, discord, slack] = await Promise.all([
    kind === "postgresql" ? startCluster({ durable: true }) : undefined,
    discordChat(),
    slackChat(),
  ]);
  const dataDir = workFolder();
  const url = cluster?.url ?? `file:${join(dataDir, "whetstone.db")}`;
  const [store, database] = [await openStore(url), await openDatabase(url)];
  const bots = [];
  let channels = 0;
  const furnish = (chat) => ({
    ...chat,
    players: count(PLAYERS_ON_EACH).map((n) => chat.person(n)),
    admin: chat.person(PLAYERS_ON_EACH, true),
    /** Waits until a bot is up. What is sent before that is lost, and would try nothing. */
    reachable: () => waitFor(() => bots.some(({ readyAt }) => readyAt), 120_000),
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
    url,
    dataDir,
    bots,
    /** Every submission, by its number. */
    sent: [],
    /** The channels whose daily posts fall due, and the challenges that they draw from. */
    scheduled: [],
    rotation: [],
    /** Both wait out a crash of the database. */
    read: (work) => database.read<ReturnType<typeof work>>(work),
    write: (work) => database.write(work),
    /** From now until the storm is due to end. */
    span: () => [Date.now(), Date.now() + size.seconds * 1000] as const,
    async close() {
      await Promise.all([store.close(), database.close()]);
      await Promise.all([cluster?.stop(), discord.server.close(), slack.server.close()]);
    },
  };
}

/** Does as a person would whose command got no such answer: tries again. Gives the answer, unless it never came. */
export async function insist(chat, send, answer) {
  const sent = [];
  const heard = () => sent.map(({ text }) => text()).find((text) => answer.test(text));
  const found = await waitFor(async () => {
    await chat.reachable();
    if (!heard()) sent.push(send());
    return waitFor(heard, 5000);
  }, 90_000);
  if (!found) console.error(`No answer was like ${answer}:`, new Set(sent.map(({ text }) => text())));
  return found;
}

/** Gives a way to count the results that lack a quality, each of which is printed with its evidence. */
export const lackingIn = (results) => (quality) => {
  const failed = results.filter((result) => !result[quality]);
  for (const { evidence } of failed) console.error(`Not ${quality}:`, JSON.stringify(evidence));
  return failed.length;
};
