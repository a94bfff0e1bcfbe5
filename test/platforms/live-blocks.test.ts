import { expect, test } from "vitest";
import { postView } from "../../src/chat/views/post.js";
import { roundView } from "../../src/chat/views/round.js";
import { drawView as drawForDiscord } from "../../src/platforms/discord/message.js";
import { drawView as drawForSlack } from "../../src/platforms/slack/message.js";
import { catalog } from "../support/judge.js";

const challenge = catalog.get("go-once")!;
const LOUD = ["*", "@", '"', "<", "_"].map((mark) => mark.repeat(80));

test.each([
  ["Discord", drawForDiscord],
  ["Slack", drawForSlack],
])(
  "on %s a growing count changes only the post's last message, whatever the statement's length",
  (_, draw) => {
    for (let paragraphs = 1; paragraphs < 130; paragraphs++) {
      const statement = `${"word ".repeat(19)}end.\n\n`.repeat(paragraphs);
      const round = roundView({ ...challenge, statement }, ["go"], new Date(0));
      const recap = paragraphs % 2 ? undefined : { challengeId: "py-atomic-counter", solved: 12 };
      const [empty, full] = [
        { count: 0, names: [] },
        { count: 5000, names: LOUD },
      ].map((solvers) => draw(postView(round, { solvers, recap, challengeId: challenge.id }, catalog)));
      expect(full!.slice(0, -1)).toEqual(empty!.slice(0, -1));
    }
  },
);
