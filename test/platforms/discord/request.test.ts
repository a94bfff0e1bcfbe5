import { expect, test } from "vitest";
import { MESSAGE_ACTION } from "../../../src/chat/definition.js";
import type { Completion } from "../../../src/chat/request.js";
import { MEMBERS } from "../../fakes/discord/driver.js";
import { readMessages } from "../../fakes/discord/reader.js";
import { CHANNEL_ID } from "../../fakes/discord/state.js";
import { connect, prepare, quietBot } from "./connected.js";

const as = MEMBERS.kit;
const file = { name: "main.go", bytes: new TextEncoder().encode("package main\n") };

test("a command typed in a thread counts for the thread's channel", async () => {
  const { discord, requests } = await connect();
  discord.command("submit", { as, threadId: "77" });
  expect((await discord.until(() => requests[0])).origin.channelId).toBe(CHANNEL_ID);
});

test("the menu submits a message's text, its code block before a screenshot, or its one file", async () => {
  const { discord, requests } = await connect();
  discord.useMenu(MESSAGE_ACTION, { author: as, content: "  x = 1" }, { as });
  discord.useMenu(MESSAGE_ACTION, { author: as, content: "```\nx\n```", files: [file] }, { as });
  discord.useMenu(MESSAGE_ACTION, { author: as, content: "here is mine", files: [file] }, { as });
  await discord.until(() => requests[2]);
  expect(requests[0]).toMatchObject({ via: "message", command: "submit" });
  expect(requests.map(({ options }) => options)).toEqual([{ code: "  x = 1" }, { code: "```\nx\n```" }, {}]);
  expect(requests[1].file).toBeUndefined();
  expect(await requests[2].file?.download(100)).toEqual(file.bytes);
});

test.for([
  ["somebody else's message", { author: MEMBERS.noor, content: "x = 1" }, "of your own"],
  ["an empty message", { author: as }, "no text and no file"],
  ["a message with two files", { author: as, files: [file, file] }, "2 files"],
] satisfies [string, object, string][])("the menu refuses %s", async ([, written, cause]) => {
  const { discord, requests } = await connect();
  const sent = discord.useMenu(MESSAGE_ACTION, written, { as });
  expect(readMessages([await discord.until(() => sent.shown[0])]).text).toContain(cause);
  expect(requests).toEqual([]);
});

test("typing in an option asks the bot, and its suggestions are fitted to Discord's limits", async () => {
  const { discord, connection } = await prepare();
  const asked: Completion[] = [];
  const many = Array.from({ length: 30 }, (_, n) => ({ label: "long ".repeat(30), value: `v${n}` }));
  await connection.start({
    ...quietBot,
    async suggest(completion) {
      asked.push(completion);
      return [{ label: "Too long", value: "x".repeat(101) }, ...many];
    },
  });
  const nested = discord.typeInto("admin setup", "city", "ber", { as, options: { days: "all" } });
  const choices = await discord.until(() => nested.choices);
  expect(choices.map(({ value }) => value)).toEqual(many.slice(0, 25).map(({ value }) => value));
  const plain = discord.typeInto("submit", "challenge", "", { as });
  const direct = discord.typeInto("submit", "challenge", "", { as, guildId: null });
  await discord.until(() => plain.choices);
  expect(await discord.until(() => direct.choices)).toEqual([]);
  expect(asked).toMatchObject([
    { command: "admin setup", option: "city", typed: "ber", origin: { userId: as.id } },
    { command: "submit", option: "challenge", typed: "" },
  ]);
});

test("suggestions that do not come in time are an empty list, not an error", async () => {
  const { discord, connection } = await prepare();
  await connection.start({ ...quietBot, suggest: () => new Promise(() => {}) });
  const typed = discord.typeInto("submit", "challenge", "go", { as });
  expect(await discord.until(() => typed.choices)).toEqual([]);
});
