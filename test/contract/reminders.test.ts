import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { createBot } from "../../src/chat/create-bot.js";
import { MEMBERS } from "../fakes/discord/driver.js";
import { readMessages } from "../fakes/discord/reader.js";
import { CHANNEL_ID, GUILD_ID } from "../fakes/discord/state.js";
import { slashCommand } from "../fakes/slack/people.js";
import { prepare, saying } from "../platforms/discord/connected.js";
import { connected, KIT } from "../platforms/slack/harness.js";
import { gameTable, judge } from "../support/game-table.js";
import { catalog } from "../support/judge.js";
import { scratchStore } from "../support/scratch-database.js";
import { openCommunity, PLATFORMS } from "./community.js";

const [PLAYERS, QUIET] = ["700000000000000001", "700000000000000002"];

test.each(PLATFORMS)("on %s, reminders are chosen by word and by button", async (_, createDriver) => {
  const { chat } = await openCommunity(createDriver);
  const chosen = await chat.run("challenge notify", {
    as: "kit",
    options: { about: "streak", zone: "New York" },
  });
  expect(chosen.text).toMatch(/rounds: off.*warnings: on.*America\/New_York/s);
  expect((await chat.press("Tell me of new rounds", "kit")).text).toMatch(/rounds: on.*warnings: on/s);
});

async function onDiscord() {
  const { discord, connection, messenger } = await prepare();
  (discord.guild.roles as object[]).push(
    { id: PLAYERS, name: "Players", permissions: "0", mentionable: true },
    { id: QUIET, name: "Quiet", permissions: "0", mentionable: false },
  );
  const services = { store: await scratchStore(), catalog, judge, log: pino({ level: "silent" }) };
  const bot = createBot({ ...services, now: () => new Date(), messengers: { discord: messenger } });
  onTestFinished(() => bot.stop());
  await connection.start(bot);
  await expect
    .poll(() => messenger.pingTargets!({ communityId: GUILD_ID, channelId: CHANNEL_ID }))
    .toHaveLength(2);
  const started = Date.now();
  discord.now = () => started;
  async function say(command, options = {}, as = MEMBERS.ada) {
    const interaction = discord.command(command, { as, options });
    await discord.until(() => interaction.shown.length > 0);
    await bot.idle();
    return readMessages(interaction.shown).text;
  }
  return { discord, messenger, say };
}

test("on Discord, a new round reaches those who asked, and closed direct messages are tried once", async () => {
  const { discord, say } = await onDiscord();
  const { kit, noor } = MEMBERS;
  discord.closedToMessages.add(noor.id);
  for (const member of [kit, noor]) await say("challenge notify", { about: "post" }, member);
  for (const challenge of ["py-atomic-counter", "robot-mower"])
    await say("challenge-admin post", { challenge });
  const { messages } = discord.channels.get(discord.directChannels.get(kit.id)!)!;
  expect(messages).toHaveLength(2);
  expect(readMessages(messages).text).toContain(catalog.get("robot-mower")!.title);
  expect(discord.rejections).toHaveLength(1);
  expect(discord.pings).toEqual([]);
});

test("on Discord, a post pings the role that was named, until that is cleared", async () => {
  const { discord, say } = await onDiscord();
  const ping = (role) => say("challenge-admin ping", { role });
  for (const all of ["@everyone", "here", GUILD_ID, `<@&${GUILD_ID}>`])
    expect(await ping(all)).toContain("never pings");
  expect(await ping("Nobody")).toContain("has no role");
  expect(await ping(`<@&${QUIET}>`)).toContain("cannot be mentioned");
  expect(await say("challenge-admin status")).toContain("cannot be mentioned");
  expect(await ping("@players")).toMatch(/pings Players\.(?!.*Problem)/s);
  await say("challenge-admin post", { challenge: "py-atomic-counter" });
  expect(await ping("off")).toContain("ping nobody");
  await say("challenge-admin post", { challenge: "robot-mower" });
  expect(discord.pings).toEqual([`<@&${PLAYERS}>`]);
  expect(discord.rejections).toEqual([]);
});

test("on Discord, neither a late second try nor an edit pings again", async () => {
  const { discord, messenger } = await onDiscord();
  const post = {
    communityId: GUILD_ID,
    channelId: CHANNEL_ID,
    view: saying("@everyone"),
    key: "k",
    ping: PLAYERS,
  };
  const messageId = await messenger.post(post);
  discord.nonces.clear();
  await messenger.post({ ...post, triedAt: new Date() });
  await messenger.edit({ ...post, messageId });
  expect(discord.pings).toEqual([`<@&${PLAYERS}>`]);
});

test("on Slack, a direct message outlasts a rate limit, and one whose answer is lost is not called unsent", async () => {
  const { slack, messenger, routes } = await connected();
  const message = { userId: KIT, view: saying("Hello"), key: "k" };
  slack.faults.set("chat.postMessage", [429, "pass", "lose-answer"]);
  expect(await messenger.direct!(message)).toBe("sent");
  await expect(messenger.direct!(message)).rejects.toMatchObject({ permanent: false, unsent: false });
  expect(routes()).toEqual(["dm", "dm"]);
  expect(await messenger.direct!({ ...message, userId: "U0GONE" })).toBe("closed");
});

test("on Slack, a request carries the zone of the person's profile", async () => {
  const { slack, requests } = await connected();
  slack.users.set(KIT, { name: "kit", tz: "Asia/Tokyo" });
  const zone = async () => {
    await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
    return requests.at(-1)?.origin.zone;
  };
  await expect.poll(zone).toBe("Asia/Tokyo");
});

test("a player's zone follows the platform's until they name one", async () => {
  const table = await gameTable();
  const place = { platform: "slack", communityId: "T1", channelId: "general" } as const;
  const from = (zone?: string) => ({
    origin: { ...place, userId: "kit", userName: "kit", isAdmin: async () => false, zone },
  });
  const stored = () => table.say("challenge notify", {}, from());
  await table.say("challenge notify", { about: "streak" }, from("Asia/Tokyo"));
  expect(await stored()).toContain("Asia/Tokyo (from your profile)");
  await table.say("challenge list", {}, from("Europe/Paris"));
  expect(await stored()).toContain("Europe/Paris");
  await table.say("challenge notify", { zone: "lima" }, from("Europe/Paris"));
  await table.say("challenge list", {}, from("Asia/Tokyo"));
  expect(await stored()).toContain("America/Lima (as you chose)");
});
