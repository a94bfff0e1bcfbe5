import { expect, test } from "vitest";
import { bold, code, text, verbatim } from "../../../src/chat/views/blocks.js";
import { prefixView } from "../../../src/platforms/slack/prefix.js";
import { slashCommand } from "../../fakes/slack/people.js";
import { CHANNEL, TEAM } from "../../fakes/slack/workspace.js";
import { answering, connected, KIT, saying } from "./harness.js";

test("a prefixed command is understood, and the bot names commands with the prefix", async () => {
  const { slack, requests, follow, messenger, texts } = await connected(
    () => answering("Try /challenge today."),
    {
      prefix: "ws-",
    },
  );
  await slack.send(slashCommand(slack, KIT, "/ws-submit", "# /submit"));
  await follow(requests[0]!, { blocks: [text(code("/submit [code]"))] });
  await messenger.post({
    communityId: TEAM.id,
    channelId: CHANNEL,
    key: "k",
    view: saying("(/challenge-admin post)"),
  });
  await slack.send(slashCommand(slack, KIT, "/ws-challenge"));
  expect(requests).toMatchObject([{ command: "submit", options: { code: "# /submit" } }]);
  expect(texts()).toEqual([
    "Try /ws-challenge today.",
    "/ws-submit [code]",
    "(/ws-challenge-admin post)",
    "/ws-challenge needs one more word: today.",
  ]);
});

test("code, output, names, quotations and paths are never renamed", () => {
  const view = {
    blocks: [
      { kind: "code" as const, text: "GET /submit" },
      { kind: "markdown" as const, source: "Serve /leaderboard" },
      verbatim("no route /submit"),
      text(bold("/submit"), ' is not "a /submit b", a/submit, /submit.py, /submit/x or /submitted'),
    ],
  };
  expect(prefixView(view, "ws-")).toEqual(view);
});
