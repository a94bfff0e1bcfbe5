import { expect, test } from "vitest";
import { SWAMPED_AT } from "../../src/chat/pictures/unless-swamped.js";
import { league, RIGHT } from "../support/league.js";
import { connect } from "../support/scratch-database.js";

/** Players p1 onwards, tied in threes, of whom the chat server knows none. */
async function crowd(size: number) {
  const game = await league("2027-01-04T09:00Z");
  await game.say("team list");
  const numbers = Array.from({ length: size }, (_, index) => index + 1);
  await (await connect(game.table.url)).write(async (client) => {
    await client.player.createMany({
      data: numbers.map((n) => ({ id: 100 + n, communityId: 1, externalId: `p${n}`, name: `p${n}` })),
    });
    await client.score.createMany({
      data: numbers.map((n) => ({
        playerId: 100 + n,
        period: "2027-01",
        communityId: 1,
        points: 9000 - Math.ceil(n / 3),
        solved: 1,
      })),
    });
  });
  return game;
}

const brief = (rows: string[]) => rows.map((row) => row.split(" · ")[0]);

test("buttons lead through 26 players once each, with ties that keep their rank across pages", async () => {
  const { view, rows } = await crowd(26);
  const seen = [];
  for (let options: Record<string, string> | undefined = {}; options; ) {
    seen.push(...brief(await rows(options)));
    options = (await view("leaderboard", options)).buttons?.find(({ label }) => label === "Next")?.invocation
      .options;
  }
  expect(seen).toEqual(Array.from({ length: 26 }, (_, n) => `${n - (n % 3) + 1}. p${n + 1}`));
});

test("among 5,000 players one's own row shows on every page, in the picture's company", async () => {
  const { view, rows, say } = await crowd(5000);
  const who = { user: "p2501" };
  expect(brief(await rows({}, who)).slice(-2)).toEqual(["10. p10", "2500. p2501 (you)"]);
  expect(await rows({ page: "251" }, who)).toHaveLength(10);
  expect(brief(await rows({ page: "9999" }, who)).slice(0, 2)).toEqual(["2500. p2501 (you)", "4990. p4991"]);
  expect(await say("leaderboard", { page: "9999" })).toContain("5,000 players · page 500 of 500");
  expect((await view("leaderboard", {}, who)).blocks.map(({ kind }) => kind)).toContain("image");
  expect(await say("leaderboard", { page: "0" })).toContain("A page is a number from 1");
});

test("in a rush the board and one's record come as text alone, and have their pictures back after it", async () => {
  const { table, catalog, view, say, rows } = await crowd(3);
  const pictures = async () =>
    [await view("leaderboard"), await view("challenge stats")].flatMap(({ blocks }) =>
      blocks.filter(({ kind }) => kind === "image"),
    );
  await table.bot.stop();
  for (let n = 0; n < SWAMPED_AT; n++) {
    expect(await pictures()).toHaveLength(2);
    await say("submit", { challenge: "easy-1", code: RIGHT }, { user: `u${n}` });
  }
  expect(await pictures()).toEqual([]);
  expect(await rows()).toHaveLength(3);
  await table.restart({ catalog });
  expect(await pictures()).toHaveLength(2);
});
