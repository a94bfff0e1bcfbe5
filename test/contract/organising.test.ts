import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../src/chat/commands.js";
import { openCommunity, openRound, PLATFORMS, SERVICES } from "./community.js";
import { challenge, POINTS } from "./samples.js";

describe.each(PLATFORMS)("on %s", (_, createDriver) => {
  test("a paused channel gets no post, and one post on the morning after it resumes", async () => {
    const { chat, tickAt } = await openCommunity(createDriver);
    await chat.run("challenge-admin setup", { as: "ada", options: { time: "9am", zone: "UTC" } });
    expect((await chat.run("challenge-admin pause", { as: "ada" })).text).toContain("Paused");
    await tickAt("2027-03-10T09:00:00Z");
    expect((await chat.run("challenge-admin status", { as: "ada" })).text).toMatch(/paused/i);
    await tickAt("2027-03-11T12:00:00Z");
    expect((await chat.run("challenge-admin resume", { as: "ada" })).text).toContain("Next post");
    await tickAt("2027-03-11T12:01:00Z");
    expect(chat.channelTexts()).toEqual([]);
    await tickAt("2027-03-12T09:00:00Z");
    expect(chat.channelTexts().filter((text) => text.includes("Closes"))).toHaveLength(1);
  });

  test("an export holds each solve, and no name that a spreadsheet would run", async () => {
    const { chat, solve } = await openRound(createDriver);
    chat.rename("kit", "=1+1");
    await solve("kit");
    const posted = chat.channelTexts();
    const { files } = await chat.run("challenge-admin export", { as: "ada" });
    const sheets = Object.fromEntries(files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString()]));
    expect(sheets).toEqual({
      "standings-all.csv": expect.stringMatching(new RegExp(`1,"'=1\\+1",.*,${POINTS},1`)),
      "solves-all.csv": expect.stringContaining(challenge.id),
    });
    expect(chat.channelTexts()).toEqual(posted);
  });

  test("forgetting somebody takes them off the board, once it is confirmed", async () => {
    const { chat, solve } = await openRound(createDriver);
    await solve("kit");
    await solve("noor");
    const board = async () => (await chat.run("leaderboard", { as: "noor" })).text;
    await chat.run("challenge-admin forget", { as: "ada", options: { person: chat.userId("kit") } });
    expect(await board()).toContain("1. kit");
    expect((await chat.press("Forget them", "ada")).text).toContain("Forgot kit");
    const after = await board();
    expect(after).toContain("1. noor");
    expect(after).not.toContain("kit");
  });
});

// Everybody at a terminal is an admin.
test.each(SERVICES)("on %s a plain member can use no admin command", async (_, createDriver) => {
  const { chat, idle } = await openCommunity(createDriver);
  const names = COMMANDS.map(({ name }) => name).filter((name) => name.startsWith("challenge-admin "));
  expect(names).toContain("challenge-admin forget");
  for (const name of names)
    expect((await chat.run(name, { as: "kit" })).text, name).toContain("Only server managers");
  await idle();
  expect(chat.channelTexts()).toEqual([]);
});
