import { expect, test } from "vitest";
import type { View } from "../../../src/chat/view.js";
import { buttonPress, homeOpened, slashCommand } from "../../fakes/slack/people.js";
import { filesIn } from "../../fakes/slack/reading.js";
import { CHANNEL, TEAM } from "../../fakes/slack/workspace.js";
import { connected, KIT, saying } from "./harness.js";

const PNG = Uint8Array.of(137, 80, 78, 71, 1);
const board = (png = PNG): View => ({
  blocks: [{ kind: "image", name: "board.png", png, alt: "a".repeat(2500) }, ...saying("1. kit").blocks],
});
const NEXT = { label: "Next", invocation: { command: "challenge today", options: {} } };
const POST = { communityId: TEAM.id, channelId: CHANNEL, key: "podium" };

async function showing(view = board()) {
  const chat = await connected(() => ({ kind: "view", view }), { home: () => view });
  const ask = () => chat.slack.send(slashCommand(chat.slack, KIT, "/challenge", "today"));
  const pictures = () => chat.slack.messages.map(({ body }) => filesIn(body).length);
  return { ...chat, ask, pictures };
}

test("a picture shows in an answer and the Home tab, from one upload", async () => {
  const { slack, ask, pictures } = await showing();
  slack.fileLag = 1;
  await ask();
  await slack.until(() => pictures().includes(1));
  await slack.send(homeOpened(KIT));
  const [id = ""] = filesIn((await slack.until(() => slack.homes[0])).view);
  expect(filesIn(slack.messages.at(-1)!.body)).toEqual([id]);
  expect([...slack.files]).toEqual([[id, { name: "board.png", bytes: PNG }]]);
  expect(slack.rejections).toEqual([]);
});

test("an answer's text goes ahead of its picture, which is then added in place", async () => {
  const { slack, ask, pictures, texts } = await showing();
  await ask();
  await slack.until(() => slack.messages[1]);
  expect(texts()).toEqual(["1. kit", "1. kit"]);
  expect(pictures()).toEqual([0, 1]);
  expect(slack.messages).toMatchObject([{ to: KIT }, { to: KIT, replaces: slack.messages[0]?.ts }]);
});

test("a picture never takes the place of the post whose button asked for it", async () => {
  const { slack, messenger, pictures } = await showing();
  await messenger.post({ ...POST, view: { ...saying("Today"), buttons: [NEXT] } });
  await slack.send(buttonPress(slack, KIT, slack.messages[0]!, "Next"));
  await slack.until(() => pictures().includes(1));
  const answer = { to: KIT, replaces: undefined };
  expect(slack.messages.slice(1)).toMatchObject([answer, answer]);
});

test("a turned page gets its own picture in place, and never the late one of the page before", async () => {
  let page = 0;
  const { slack } = await connected(() => ({
    kind: "view",
    view: { ...board(Uint8Array.of(...PNG, ++page)), buttons: [NEXT] },
  }));
  slack.fileLag = Infinity;
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  await expect.poll(() => slack.processing.size).toBe(1);
  await slack.send(buttonPress(slack, KIT, await slack.until(() => slack.messages[0]), "Next"));
  await slack.until(() => slack.messages[1]);
  await expect.poll(() => slack.processing.size).toBe(2);
  const [first = "", second = ""] = slack.processing.keys();
  slack.processing.set(first, 1);
  await expect.poll(() => slack.processing.get(first)).toBe(0);
  slack.processing.set(second, 2);
  await slack.until(() => slack.messages.some(({ body }) => filesIn(body).includes(second)));
  expect(slack.messages.map(({ body }) => filesIn(body))).toEqual([[], [], [second]]);
  expect(slack.messages[2]?.replaces).toBe(slack.messages[1]?.ts);
});

test("a direct message gets its picture in place", async () => {
  const { slack, messenger, pictures } = await showing();
  await messenger.reply({ ...POST, userId: KIT, replyTo: "", view: board() });
  await slack.until(() => pictures()[0] === 1);
  expect(slack.messages).toMatchObject([{ via: "dm" }]);
});

test("a slow picture is added to its post", async () => {
  const { slack, messenger, pictures } = await showing();
  slack.fileLag = 1;
  await messenger.post({ ...POST, view: board() });
  expect(pictures()).toEqual([0]);
  await slack.until(() => pictures()[0] === 1);
  expect(slack.messages).toMatchObject([{ body: { metadata: { event_payload: { key: "podium" } } } }]);
});

test.each(["upload", "message"])("the text arrives when Slack refuses the picture's %s", async (stage) => {
  const view = board(Uint8Array.of(1));
  const { slack, messenger, ask, pictures, texts } = await showing(view);
  if (stage === "upload") slack.scopes.delete("files:write");
  await ask();
  await slack.until(() => slack.messages[0]);
  await messenger.post({ ...POST, view });
  await slack.send(homeOpened(KIT));
  expect(filesIn((await slack.until(() => slack.homes[0])).view)).toEqual([]);
  expect(texts()).toEqual(["1. kit", "1. kit"]);
  expect(pictures()).toEqual([0, 0]);
});
