import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { createDiscord } from "../../../src/platforms/discord/connection.js";
import { callsASecond } from "../../../src/platforms/discord/sharing.js";
import { MEMBERS } from "../../fakes/discord/driver.js";
import { quietBot, saying, serve } from "./connected.js";

function botOn({ token, apiUrl }, ids, count) {
  const log = pino({ level: "silent" });
  const connection = createDiscord({ token, apiUrl, shards: { ids, count }, log, print: () => {} });
  onTestFinished(() => connection.stop());
  return connection;
}

test("two bots that send all they can stay within the global limit together", async () => {
  const discord = await serve();
  const bots = [botOn(discord, [0, 1, 2], 4), botOn(discord, [3], 4)];
  const posts = Array.from({ length: 100 }, (_, n) => {
    const { guildId: communityId, channelId } = discord.addServer(0, 4);
    return bots[n % 4 === 0 ? 1 : 0].messenger.post({
      communityId,
      channelId,
      key: "k",
      view: saying("Today"),
    });
  });
  await Promise.all(posts);
  expect([discord.calls.length, discord.globalLimit.refused]).toEqual([100, 0]);
  expect([3, 100].map((count) => callsASecond({ ids: [0], count }))).toEqual([16, 0.5]);
});

test("a bot hears only its own shards' commands and losses", async () => {
  const discord = await serve();
  const servers = [0, 1].map((shard) => discord.addServer(shard, 2));
  discord.sharding.maxConcurrency = 2;
  const lost = [[], []];
  const bots = [0, 1].map((shard) => botOn(discord, [shard], 2));
  for (const [shard, bot] of bots.entries())
    await bot.start({ ...quietBot, lose: async ({ communityId }) => void lost[shard].push(communityId) });
  discord.dispatch("GUILD_DELETE", { id: servers[1].guildId });
  const sent = servers.map((server) => discord.command("submit", { ...server, as: MEMBERS.kit }));
  await discord.until(() => sent.every(({ shown }) => shown.length > 0));
  expect([bots[0].isConnected(0), bots[0].isConnected(1)]).toEqual([true, false]);
  await Promise.all(bots.map((bot) => bot.stop()));
  expect([lost, discord.rejections]).toEqual([[[], [servers[1].guildId]], []]);
});

test("on another bot's shard a role is pinged unless it has been deleted", async () => {
  const discord = await serve();
  const { guildId: communityId, channelId } = discord.addServer(1, 2);
  const { messenger } = botOn(discord, [0], 2);
  const { id } = discord.roles.add({ name: "Solvers" });
  for (const ping of [id, "5"])
    await messenger.post({ communityId, channelId, key: ping, ping, view: saying("Today") });
  expect(discord.pings).toEqual([`<@&${id}>`]);
});

test("too few shards for the servers break the connection, and the cure names the setting", async () => {
  const discord = await serve();
  discord.sharding.mostServers = 0;
  discord.addServer(1, 2);
  const bot = botOn(discord, [1], 2);
  bot.start(quietBot).catch(() => {});
  expect((await bot.broken).message).toMatch(/4011.*every bot's WHETSTONE_SHARDS/);
});
