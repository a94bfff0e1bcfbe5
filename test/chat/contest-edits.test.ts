import { expect, onTestFinished, test } from "vitest";
import { sparingEdits } from "../../src/chat/contests/unchanged.js";
import { keepMessage } from "../../src/chat/errands/race-message.js";
import { text } from "../../src/chat/views/blocks.js";
import { openStore } from "../../src/store/store.js";
import { league } from "../support/league.js";

test("the same view is sent again only on a second try, or after another bot has drawn", async () => {
  const { say, table } = await league("2027-01-04T08:00Z");
  await say("contest create", { start: "10:00", challenges: "easy-1" });
  const store = await openStore(table.url);
  onTestFinished(() => store.close());
  const sent: string[] = [];
  const messenger = { post: async () => (sent.push("post"), "1"), edit: async () => void sent.push("edit") };
  let seconds = 0;
  const services = { store, now: () => new Date(1000 * seconds++) };
  const errand = { kind: "contest", subject: "1 board", channelId: 1, platform: "discord", key: "k" };
  const otherBot = (...[owed, others, to]: any[]) =>
    keepMessage(owed, { ...others, messenger: to }, async () => ({ blocks: [text("Board")] }));
  const thisBot = sparingEdits(otherBot);
  const draw = async (bot: (...all: any[]) => Promise<void>, triedAt?: Date) => {
    await bot({ ...errand, triedAt }, services, messenger);
    return sent.splice(0);
  };
  expect(await draw(thisBot)).toEqual(["post"]);
  expect(await draw(thisBot)).toEqual([]);
  await draw(otherBot);
  expect(await draw(thisBot)).toEqual(["edit"]);
  expect(await draw(thisBot)).toEqual([]);
  expect(await draw(thisBot, new Date())).toEqual(["edit"]);
});
