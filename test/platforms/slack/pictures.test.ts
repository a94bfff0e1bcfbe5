import { expect, test } from "vitest";
import type { View } from "../../../src/chat/view.js";
import { homeOpened, slashCommand } from "../../fakes/slack/people.js";
import { filesIn } from "../../fakes/slack/reading.js";
import { CHANNEL, TEAM } from "../../fakes/slack/workspace.js";
import { connected, KIT, saying } from "./harness.js";

const PNG = Uint8Array.of(137, 80, 78, 71, 1);
const board = (png = PNG): View => ({
  blocks: [{ kind: "image", name: "board.png", png, alt: "a".repeat(2500) }, ...saying("1. kit").blocks],
});
const POST = { communityId: TEAM.id, channelId: CHANNEL, key: "podium" };

async function showing(view = board()) {
  const chat = await connected(() => ({ kind: "view", view }), { home: () => view });
  const ask = () => chat.slack.send(slashCommand(chat.slack, KIT, "/challenge", "today"));
  const pictures = () => chat.slack.messages.map(({ body }) => filesIn(body).length);
  return { ...chat, ask, pictures };
}

test("a picture shows in an answer, a post and the Home tab, from one upload", async () => {
  const { slack, messenger, ask, pictures } = await showing();
  slack.fileLag = 1;
  await ask();
  await slack.until(() => pictures().includes(1));
  await messenger.post({ ...POST, view: board() });
  await slack.send(homeOpened(KIT));
  const [id = ""] = filesIn((await slack.until(() => slack.homes[0])).view);
  expect(filesIn(slack.messages.at(-1)!.body)).toEqual([id]);
  expect([...slack.files]).toEqual([[id, { name: "board.png", bytes: PNG }]]);
  expect(slack.rejections).toEqual([]);
});

test("an answer's text goes ahead of a slow picture", async () => {
  const { slack, ask, pictures, texts } = await showing();
  slack.fileLag = 3;
  await ask();
  await slack.until(() => slack.messages[1]);
  expect([texts()[0], pictures()]).toEqual(["1. kit", [0, 1]]);
  expect(slack.messages.map(({ to }) => to)).toEqual([KIT, KIT]);
});

test("a slow picture is added to its post", async () => {
  const { slack, messenger, pictures } = await showing();
  slack.fileLag = 3;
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
