import { expect, test } from "vitest";
import { openCommunity, PLATFORMS } from "./community.js";
import { challenge, fenced, RIGHT, WRONG } from "./samples.js";

test.each(PLATFORMS)("on %s a contest runs from its form to its podium", async (_, createDriver) => {
  const { chat, idle, tickAt, restart } = await openCommunity(createDriver);
  const channel = () => chat.channelTexts().join("\n");
  const at = (time) => tickAt(`2027-03-10T${time}Z`);
  const name = "@everyone *Friday*";
  const plan = { name, start: "wed 9am", length: "50m", challenges: `${challenge.id}, csv-fields` };
  expect((await chat.fillForm("contest create", { as: "ada", options: plan })).text).toContain(
    "2 challenges in 50 minutes",
  );
  const announcement = await chat.nextPost();
  expect(announcement.text).toContain("*Friday*");
  expect(announcement.text).not.toContain("csv-fields");
  await idle();
  expect((await chat.press("Join", "kit")).text).toContain("You are in");

  await at("09:00:00");
  expect((await chat.press("Read B", "kit")).text).toContain("B: Commas inside quotes");
  await at("09:07:30");
  await chat.run("challenge run", { as: "kit", options: { code: fenced(RIGHT) } });
  expect((await chat.press(`A: ${challenge.id}`, "kit")).text).toContain("on the visible tests");
  await chat.nextVerdict("kit");
  const asked = await chat.run("submit", { as: "kit", options: { code: fenced(WRONG) } });
  expect(asked.text).toContain("Which challenge is this for?");
  await chat.press(`A: ${challenge.id}`, "kit");
  expect((await chat.nextVerdict("kit")).text).toContain("this try adds 20 minutes");
  await restart();
  await chat.run("submit", { as: "kit", options: { challenge: "A", code: fenced(RIGHT) } });
  expect((await chat.nextVerdict("kit")).text).toContain("counts as 27 minutes");
  await at("09:08:00");
  expect(channel()).toContain("1. kit · 1 solved · 27 minutes");

  await at("09:41:00");
  await chat.run("contest join", { as: "noor" });
  await chat.run("submit", { as: "noor", options: { challenge: challenge.id, code: fenced(RIGHT) } });
  await chat.nextVerdict("noor");
  await at("09:42:00");
  expect(channel()).toContain("2. noor · 0 solved · 0 minutes · A ?1");
  expect((await chat.run("contest board", { as: "ada" })).text).toContain("2. noor · 1 solved · 41 minutes");

  await at("09:50:00");
  expect(channel()).toMatch(/Podium: [^]*1\. kit[^\n]*\n[^\n]*2\. noor · 1 solved/);
  expect((await chat.press("Final standings", "noor")).text).toContain("2. noor (you) · 1 solved");
  expect((await chat.run("contest export", { as: "ada" })).files.map((file) => file.name)).toEqual([
    "contest-1-everyone-friday-standings.csv",
    "contest-1-everyone-friday-submissions.csv",
  ]);
  expect((await chat.run("contest similar", { as: "ada" })).text).toMatch(/alike/i);
});

test.each(PLATFORMS)("on %s a contest is made in one line, and cancelled", async (_, createDriver) => {
  const { chat, idle } = await openCommunity(createDriver);
  const options = { name: "Friday night", start: "now", length: "60m", challenges: "5", teams: "yes" };
  const made = await chat.run("contest create", { as: "ada", options });
  expect(made.text).toMatch(
    /Friday night[^]*5 challenges in 1 hour, for teams[^]*A · .* easy[^]*E · .* hard/,
  );
  await idle();
  expect((await chat.run("contest cancel", { as: "ada" })).text).toContain("Cancelled Friday night");
  await idle();
  expect(chat.channelTexts().at(-1)).toContain("The contest Friday night was cancelled.");
});
