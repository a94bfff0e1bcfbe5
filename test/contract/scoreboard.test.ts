import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test, vi } from "vitest";
import type { ChatDriver } from "../fakes/chat-driver.js";
import { startFakeDiscord } from "../fakes/discord/server.js";
import { CHANNEL_ID } from "../fakes/discord/state.js";
import { createSlackDriver } from "../fakes/slack/driver.js";
import { filesIn } from "../fakes/slack/reading.js";
import { startSlackServer } from "../fakes/slack/server.js";
import { openCommunity, openRound, PLATFORMS } from "./community.js";
import { challenge } from "./samples.js";

// The servers stay as they are. The spies only hand over those that the drivers start.
vi.mock("../fakes/discord/server.js", { spy: true });
vi.mock("../fakes/slack/server.js", { spy: true });
const slackServer = (): ReturnType<typeof startSlackServer> =>
  vi.mocked(startSlackServer).mock.results.at(-1)!.value;
const discordServer = (): ReturnType<typeof startFakeDiscord> =>
  vi.mocked(startFakeDiscord).mock.results.at(-1)!.value;

const CONTEST = { name: "Friday", start: "now", length: "60m", challenges: challenge.id };

/** Gives a function that waits for the picture of that name in the channel to be a new one. */
function watch(chat: ChatDriver, name: string) {
  let path: string | undefined;
  let last: string | undefined;
  async function files() {
    if (chat.platform === "discord")
      return (await discordServer()).channels.get(CHANNEL_ID)!.messages.flatMap((message) => message.files);
    if (chat.platform === "slack") {
      const slack = await slackServer();
      return slack.messages.flatMap(({ to, body }) =>
        to ? [] : filesIn(body).map((id) => slack.files.get(id)!),
      );
    }
    path ??= new RegExp(`^Picture: (.+/${name})$`, "m").exec(chat.channelTexts().join("\n"))?.[1];
    return path ? [{ name: basename(path), bytes: readFileSync(path) }] : [];
  }
  const digests = async () =>
    (await files()).flatMap((file) =>
      file.name === name ? createHash("sha1").update(file.bytes!).digest("hex") : [],
    );
  return async () => {
    await expect.poll(digests).toSatisfy((all: string[]) => all.length === 1 && all[0] !== last);
    [last] = await digests();
  };
}

test.each(PLATFORMS)(
  "on %s the board and the podium have pictures, which edits replace",
  async (_, createDriver) => {
    const { chat, idle, tickAt, solve, restart } = await openCommunity(createDriver);
    const [newBoard, newPodium] = [watch(chat, "contest.png"), watch(chat, "podium.png")];
    await chat.run("contest create", { as: "ada", options: CONTEST });
    await idle();
    await newBoard();

    for (const as of ["kit", "noor"] as const) await chat.run("contest join", { as });
    await solve("kit");
    await tickAt("2027-03-10T08:05:00Z");
    await newBoard();
    await solve("noor");
    await restart();
    await tickAt("2027-03-10T08:49:00Z");
    await newBoard();
    await tickAt("2027-03-10T09:00:00Z");
    await newBoard();
    await newPodium();

    await restart();
    await chat.run("challenge-admin forget", { as: "ada", options: { person: "kit" } });
    await chat.press("Forget them", "ada");
    await tickAt("2027-03-10T09:05:00Z");
    await newBoard();
    await newPodium();
    // Only Slack keeps files apart from their messages.
    const stored = chat.platform === "slack" ? [...(await slackServer()).files.values()] : [];
    expect(stored.length).toBeLessThanOrEqual(2);
    const answer = await chat.run("contest board", { as: "noor" });
    expect(answer.files.map(({ name }) => name)).toEqual(["contest.png"]);
  },
);

test("a board that would not change is not edited", async () => {
  const { chat, idle, tickAt } = await openCommunity(createSlackDriver);
  await chat.run("contest create", { as: "ada", options: CONTEST });
  await idle();
  await watch(chat, "contest.png")();
  const { calls } = await slackServer();
  const updates = () => calls.filter((name) => name === "chat.update").length;
  await chat.run("contest join", { as: "kit" });
  await tickAt("2027-03-10T08:00:20Z");
  const before = updates();
  await tickAt("2027-03-10T08:00:21Z");
  for (const command of ["contest leave", "contest join"]) await chat.run(command, { as: "kit" });
  await tickAt("2027-03-10T08:01:00Z");
  expect(updates()).toBe(before);
  await chat.run("contest leave", { as: "kit" });
  await tickAt("2027-03-10T08:02:00Z");
  expect(updates()).toBe(before + 1);
});

test("on Slack a living board has one picture, and a retired one leaves none", async () => {
  const { chat, idle, tickAt, solve, restart } = await openRound(createSlackDriver);
  const newBoard = watch(chat, "leaderboard.png");
  const { files } = await slackServer();
  await chat.run("challenge-admin board", { as: "ada" });
  for (const [minute, as] of (["kit", "noor"] as const).entries()) {
    await solve(as);
    await tickAt(`2027-03-10T08:0${minute + 1}:00Z`);
    await newBoard();
    expect(files.size).toBe(1);
  }
  await restart();
  await chat.run("challenge-admin board", { as: "ada", options: { action: "stop" } });
  await idle();
  expect(files.size).toBe(0);
});
