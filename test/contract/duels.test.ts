import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOT_USER } from "../fakes/discord/state.js";
import { createDiscordDriver } from "../fakes/discord/driver.js";
import { catalog, sample } from "../support/judge.js";
import { openCommunity, PLATFORMS, SERVICES } from "./community.js";
import { fenced } from "./samples.js";

/** An accepted solution to the challenge that a post names, in Python if it has one. */
function solutionTo(post: string) {
  const title = /Duel: (.*)/.exec(post)![1].trim();
  const { id, folder } = catalog.all().find((one) => one.title === title)!;
  const files = readdirSync(join(folder, "solutions/accepted"));
  const name = files.find((file) => file.endsWith(".py")) ?? files[0];
  return { name, bytes: Buffer.from(sample(id, `accepted/${name}`)) };
}

test.each(PLATFORMS)(
  "on %s a newcomer is invited, and the duel is played across a restart",
  async (_, createDriver) => {
    const { chat, idle, restart, tickAt } = await openCommunity(createDriver);
    const person = chat.platform === "terminal" ? "kit" : `<@${chat.userId("kit")}>`;
    await chat.run("duel invite", { as: "ada", options: { person, difficulty: "easy" } });
    expect((await chat.nextPost()).text).toContain("ada invites kit to a duel");
    expect((await chat.press("Accept", "noor")).text).toContain("Only kit can answer");
    expect((await chat.press("Accept", "kit")).text).toContain("The duel is on");
    const post = await chat.nextPost();
    expect(post.buttons).toEqual(["Submit", "Run", "Starter"]);
    await idle();
    await restart();

    await chat.run("submit", { as: "kit", options: { code: fenced("print('so close')") } });
    expect((await chat.nextVerdict("kit")).text).toContain("costs nothing in a duel");
    await tickAt("2027-03-10T08:02:00Z");
    expect(chat.channelTexts().join("\n")).toContain("kit · 1 try");
    await chat.run("submit", { as: "ada", file: solutionTo(post.text) });
    expect((await chat.nextVerdict("ada")).text).toContain("You win the duel!");
    await idle();
    expect(chat.channelTexts().join("\n")).toContain("ada wins, in 2 min 0 s.");
    expect((await chat.press("Read the code", "ada")).text).toContain("so close");
    expect((await chat.press("Ratings", "ada")).text).toContain("Against kit: 1 won");
  },
);

test.each(SERVICES)("on %s the result of eight with long names fits the post", async (_, createDriver) => {
  const { chat, idle, runOffstage, tickAt } = await openCommunity(createDriver);
  await chat.run("duel open", { as: "ada" });
  const names = Array.from("BCDEFGH", (letter) => `${letter}${"*_<&@".repeat(15)}`);
  for (const name of names) await runOffstage(name, "duel accept", {});
  await idle();
  const messages = chat.channelTexts().length;
  for (const name of names) await runOffstage(name, "duel resign", {});
  await idle();
  await tickAt("2027-03-10T08:01:00Z");
  const result = chat.channelTexts().find((text) => text.includes("ada wins by resignation"));
  expect(result?.match(/resigned · rating −\d+/g)).toHaveLength(7);
  expect(chat.channelTexts()).toHaveLength(messages);
});

test("on Discord a bot cannot be invited", async () => {
  const { chat } = await openCommunity(createDiscordDriver);
  const answer = await chat.run("duel invite", { as: "ada", options: { person: `<@${BOT_USER.id}>` } });
  expect(answer.text).toContain("A bot cannot duel");
});
