import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Events, REST, Routes } from "discord.js";
import { expect, onTestFinished, test } from "vitest";
import { createClient, restOptions } from "../../../src/platforms/discord/client.js";
import { speaksOfBadToken } from "../../../src/platforms/discord/library-internals.js";
import { MEMBERS } from "../../fakes/discord/driver.js";
import { serve } from "./connected.js";

async function loggedIn() {
  const discord = await serve();
  const stopping = new AbortController();
  const { apiUrl, token } = discord;
  const client = createClient({
    apiUrl,
    shards: undefined,
    takeTurn: async () => {},
    stopped: stopping.signal,
  });
  const stop = () => (stopping.abort(), client.destroy());
  onTestFinished(stop);
  await Promise.all([once(client, Events.ClientReady), client.login(token)]);
  return { discord, client, stop };
}

test("the library makes no objects of an interaction, and keeps no player", async () => {
  const { discord, client } = await loggedIn();
  discord.commands = [{ type: 1, name: "go", description: "Go", options: [], integration_types: [0] }];
  const made = [];
  client.on(Events.InteractionCreate, (interaction) => made.push(interaction));
  discord.command("go", { as: MEMBERS.kit });
  await once(client, Events.Raw);
  expect([made, client.users.cache.has(MEMBERS.kit.id)]).toEqual([[], false]);
});

test("a shard that is between two tries when the bot stops does not come back", async () => {
  const { discord, client, stop } = await loggedIn();
  discord.dropSockets();
  await once(client, Events.ShardReconnecting);
  await stop();
  // The library tries again after half a second.
  await sleep(1200);
  expect(discord.connections()).toBe(0);
});

test("the library's words for a refused token are recognised", async () => {
  const { discord, client } = await loggedIn();
  discord.closeGateway(4004);
  const [refusal] = await once(client, Events.ShardError);
  const tokenless = await new REST(restOptions(discord.apiUrl)).get(Routes.user()).catch((error) => error);
  expect([refusal, tokenless].map(speaksOfBadToken)).toEqual([true, true]);
});
