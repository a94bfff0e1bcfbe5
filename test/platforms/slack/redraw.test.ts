import pino from "pino";
import { expect, test } from "vitest";
import type { View } from "../../../src/chat/view.js";
import { createSlack } from "../../../src/platforms/slack/connection.js";
import { slashCommand } from "../../fakes/slack/people.js";
import { filesIn } from "../../fakes/slack/reading.js";
import { CHANNEL, TEAM } from "../../fakes/slack/workspace.js";
import { connected, KIT, saying } from "./harness.js";

const POST = { communityId: TEAM.id, channelId: CHANNEL, key: "board" };
const board = (version: number): View => ({
  blocks: [
    { kind: "image", name: "board.png", png: Uint8Array.of(137, 80, 78, 71, version), alt: "Board" },
    ...saying(`Version ${version}`).blocks,
  ],
});

async function posted() {
  const chat = await connected(() => ({ kind: "view", view: board(0) }));
  const { slack, messenger } = chat;
  const messageId = await messenger.post({ ...POST, view: board(0) });
  await slack.until(() => filesIn(slack.messages[0]!.body).length > 0);
  return {
    ...chat,
    edit: (view: View, by = messenger) => by.edit({ ...POST, messageId, view }),
    anotherBot: () =>
      createSlack({ ...slack.tokens, log: pino({ level: "silent" }), print: () => {} }).messenger,
    /** The version of each picture in the workspace, and of each in the message. */
    stored: () => [...slack.files.values()].map(({ bytes }) => bytes?.at(-1)),
    shown: () => filesIn(slack.messages[0]!.body).map((id) => slack.files.get(id)?.bytes?.at(-1)),
  };
}

test("an edit leaves only its own picture, whichever bot drew the last", async () => {
  const { slack, messenger, edit, anotherBot, stored, shown } = await posted();
  const second = anotherBot();
  for (const [version, by] of [
    [1, messenger],
    [2, second],
    [1, messenger],
    [0, anotherBot()],
  ] as const) {
    await edit(board(version), by);
    expect([stored(), shown()]).toEqual([[version], [version]]);
  }
  await edit(saying("Retired"), anotherBot());
  expect([stored(), slack.rejections]).toEqual([[], []]);
});

test("a new picture takes one call of each method, and the same one is not uploaded again", async () => {
  const { slack, edit, anotherBot, shown } = await posted();
  await edit(board(1));
  slack.calls.length = 0;
  await edit(board(2));
  expect(slack.calls.splice(0)).toEqual([
    "conversations.history",
    "files.getUploadURLExternal",
    "upload",
    "files.completeUploadExternal",
    "files.info",
    "chat.update",
    "files.delete",
  ]);
  await edit(board(2), anotherBot());
  expect(slack.calls).not.toContain("upload");
  expect(shown()).toEqual([2]);
});

test("another post or an answer with the same picture keeps it", async () => {
  const { slack, messenger, edit, stored } = await posted();
  await messenger.post({ ...POST, key: "other", view: board(0) });
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  const files = () => slack.messages.flatMap(({ body }) => filesIn(body));
  await slack.until(() => files().length === 3);
  await edit(board(1));
  expect(stored()).toEqual([0, 0, 1]);
  expect(files().filter((id) => !slack.files.has(id))).toEqual([]);
});

test("a post's late picture never comes back over an edit", async () => {
  const { slack, messenger, texts } = await connected();
  slack.fileLag = 1;
  const messageId = await messenger.post({ ...POST, view: board(0) });
  await messenger.edit({ ...POST, messageId, view: saying("Retired") });
  expect([texts(), slack.files.size, slack.deletedFiles.size]).toEqual([["Retired"], 0, 1]);
});

test("past Slack's limit on deletions an edit asks for another try, which works after a restart", async () => {
  const { slack, edit, anotherBot, stored, shown } = await posted();
  for (let calls = 0; calls < 50; calls++) slack.secondsToWait("files.delete");
  await expect(edit(board(1))).rejects.toMatchObject({ permanent: false });
  expect([stored(), shown()]).toEqual([[0, 1], [1]]);
  slack.clockAheadMs = 60_000;
  await edit(board(1), anotherBot());
  expect(stored()).toEqual([1]);
});

test("the picture of an update that failed goes with the next edit", async () => {
  const { slack, edit, stored } = await posted();
  slack.faults.set("chat.update", [429, 429, 429]);
  await expect(edit(board(1))).rejects.toMatchObject({ permanent: false });
  await edit(board(2));
  expect(stored()).toEqual([2]);
});

test("the picture of a deleted message is deleted too", async () => {
  const { slack, edit, stored } = await posted();
  slack.messages.length = 0;
  await expect(edit(board(1))).rejects.toMatchObject({ permanent: true });
  expect(stored()).toEqual([]);
});

test("an edit that is refused for good takes its upload back", async () => {
  const { slack, edit, stored } = await posted();
  slack.channels.get(CHANNEL)!.archived = true;
  await expect(edit(board(1))).rejects.toMatchObject({ permanent: true });
  expect(stored()).toEqual([0]);
});

test("where deleting is forbidden the board is still edited, and the log says so", async () => {
  const { slack, edit, shown, output } = await posted();
  slack.keepsFiles = true;
  await edit(board(1));
  expect(shown()).toEqual([1]);
  expect(output.join()).toContain("file_deleting_disabled");
});

test("a message that the bot may not read goes on as text", async () => {
  const { slack, edit, stored, texts } = await posted();
  slack.scopes.delete("channels:history");
  await edit(board(1));
  expect([texts(), stored()]).toEqual([["Version 1"], []]);
});
