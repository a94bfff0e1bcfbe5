import { expect, test } from "vitest";
import { league, RIGHT, WRONG } from "../support/league.js";
import { connect, scratchDatabase, scratchStore } from "../support/scratch-database.js";

test("old failed code is dropped only on request, and forms, duels and a rejudge do without it", async () => {
  const { table, catalog, say, post, solve, rows } = await league("2027-01-04T09:00Z");
  const kit = { user: "kit" };
  await post("easy-1");
  await solve();
  await solve(kit, { code: `${WRONG}\nraise KeyError("in the round")` });
  await say("duel invite", { person: "kit", difficulty: "hard" });
  await say("duel accept", {}, kit);
  await table.bot.idle();
  await solve(kit, { code: WRONG });
  await solve({ user: "ada" }, { code: RIGHT });
  const database = await connect(table.url);
  const stored = async () => JSON.stringify(await database.read((client) => client.submission.findMany()));
  const shown = async () => [await rows(), await say("duel board"), await say("challenge stats", {}, kit)];

  await table.tickAt("2027-01-20T09:00Z");
  expect((await stored()).match(/in the round/g)!.length).toBeGreaterThan(1);
  const before = await shown();
  await table.restart({ catalog, keepDays: 10 });
  await table.tickAt("2027-01-20T09:01Z");
  expect(await stored()).not.toMatch(/in the round|return 41/);
  expect(await shown()).toEqual(before);

  expect(await say("duel code")).toMatch(/Wrong answer\nIts code is no longer kept/);
  expect(await say("duel code", {}, kit)).toContain("return 42");
  const form = (user) => table.send("submit", { challenge: "easy-1" }, { user });
  expect(JSON.stringify(await form("ada"))).toContain("return 42");
  expect(await form("kit")).toEqual(await form("noor"));
  const told = table.replies.length;
  expect(await say("challenge-admin rejudge", { challenge: "easy-1" })).toMatch(
    /Judging 1 submission .*\nSkipped 1 failed submission /,
  );
  await table.bot.idle();
  expect(table.replies).toHaveLength(told);
});

test("code that is young, accepted, unjudged, owed a message or still in play is never dropped", async () => {
  const url = await scratchDatabase();
  const [store, database] = [await scratchStore(url), await connect(url)];
  const [old, now, later] = [new Date("2027-01-01"), new Date("2027-02-01"), new Date("2027-03-01")];
  const platform = "slack" as const;
  const visitor = { platform, communityId: "c", channelId: "general", userId: "ada", userName: "ada" };
  const { communityId, channelId, playerId } = await store.members.enter(visitor);
  const kept = await database.write(async (client) => {
    const place = { communityId, channelId };
    const round = async (closesAt) => ({
      roundId: (
        await client.round.create({ data: { ...place, challengeId: "a", day: "", opensAt: old, closesAt } })
      ).id,
    });
    const race = (requestId) => ({ ...place, platform, requestId, startsAt: old, endsAt: old });
    const duel = async (endedAt) => ({
      duelId: (await client.duel.create({ data: { ...race(`${endedAt}`), endedAt } })).id,
    });
    async function contest(end) {
      const data = { ...race(JSON.stringify(end)), name: "", challengeIds: "a", teams: false, ...end };
      return { contestId: (await client.contest.create({ data })).id };
    }
    const staying = {
      young: { arrivedAt: new Date("2027-01-23") },
      accepted: { verdict: "accepted" },
      "never judged": { verdict: "judge_error" },
      "just overturned": { formerVerdict: "accepted", judgedAt: now },
      queued: { queueEntry: { create: { platform, playerId, turn: 0, dueAt: now, rejudge: true } } },
      owed: { deliveries: { create: { platform, kind: "verdict", lane: "", key: "", dueAt: later } } },
      "waiting round": await round(null),
      "open round": await round(later),
      duel: await duel(null),
      contest: await contest({}),
    };
    const going = [
      { verdict: "compile_error", judgement: { details: "quoted" }, repairNote: "quoted" },
      { formerVerdict: "accepted" },
      await round(now),
      await duel(old),
      await contest({ finalAt: old }),
      await contest({ cancelledAt: old }),
    ];
    const usual = { playerId, channelId, challengeId: "a", language: "go", hints: 0, replyTo: "" };
    const failed = { ...usual, verdict: "wrong_answer", arrivedAt: old, judgedAt: old };
    for (const [source, facts] of [...Object.entries(staying), ...Object.entries(going)])
      await client.submission.create({ data: { ...failed, source, requestId: source, ...facts } });
    const many = Array.from({ length: 201 }, (_, n) => ({
      ...failed,
      source: "many",
      requestId: `many ${n}`,
    }));
    await client.submission.createMany({ data: many });
    return Object.keys(staying);
  });
  await store.oldCode.drop(10, now);
  const rows = await database.read((client) => client.submission.findMany({ orderBy: { id: "asc" } }));
  expect(rows.flatMap(({ source }) => source || [])).toEqual(kept);
  expect(rows.filter(({ droppedAt }) => droppedAt)).toHaveLength(207);
  expect(JSON.stringify(rows)).not.toContain("quoted");
});
