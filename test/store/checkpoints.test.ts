import fc from "fast-check";
import { expect, test } from "vitest";
import { settle } from "../../src/game/awards.js";
import { badgeProgress, sumUp } from "../../src/game/badges.js";
import { DAY_MS } from "../../src/game/calendar.js";
import { featsIn, NO_PAST } from "../../src/game/checkpoint.js";
import { progressBy } from "../../src/game/progress.js";
import { countStreak } from "../../src/game/streak.js";
import { backUp, restoreFrom } from "../../src/store/backup/backup.js";
import { enqueueCount } from "../../src/store/outbox/enqueue.js";
import { triesSince } from "../../src/store/scoring/recent-play.js";
import { seedsOr } from "../support/arena.js";
import { connect, scratchDatabase, scratchFile, scratchStore } from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";

const DIFFICULTIES = { one: "easy", two: "medium", three: "hard" } as const;
const HARD = new Set(["two"]);
const FILTER = { platforms: ["slack" as const], busyLanes: [] };

/** One player's community, driven through the store. Every verdict's news is held to a count of everything. */
async function setUp() {
  const url = await scratchDatabase();
  const [store, database] = [await scratchStore(url), await connect(url)];
  const clock = { at: new Date("2027-01-01T09:00Z"), requests: 0 };
  const enter = (channelId = "general") =>
    store.members.enter({ platform: "slack", communityId: "c", channelId, userId: "ada", userName: "ada" });
  const pass = (days) => (clock.at = new Date(+clock.at + days * DAY_MS));
  const checkpoints = () => database.read((client) => client.checkpoint.count());

  async function open(challengeId = "one", channel?) {
    const opening = { place: await enter(channel), at: clock.at, choose: () => challengeId };
    return store.rounds.postNow(opening, `${clock.requests++}`);
  }
  /** The source names the verdict that it gets. */
  async function submit({ id: roundId, challengeId }, source = "accepted", more = {}) {
    const sent = {
      requestId: `${clock.requests++}`,
      arrivedAt: clock.at,
      replyTo: "",
      language: "go" as const,
    };
    await store.submissions.add(await enter(), { ...sent, roundId, challengeId, source, ...more });
  }
  async function judge(verdictOf = (claim) => claim.source, most = Infinity) {
    for (let claim; most-- > 0 && (claim = await store.queue.claim(["slack"], clock.at)); ) {
      const judgement = {
        verdict: verdictOf(claim),
        language: claim.language,
        summary: "",
        tests: [],
        notes: [],
        durationMs: 1,
      };
      await store.queue.finish(claim, {
        judgement,
        difficulty: DIFFICULTIES[claim.challengeId],
        at: clock.at,
      });
    }
  }
  async function deliver(kinds: ("verdict" | "round")[] = ["round", "verdict"]) {
    for (
      let one;
      (one = await store.deliveries.claim({ ...FILTER, kinds }, clock.at, new Date(+clock.at + 1)));
    ) {
      const { progress } = one.message ?? {};
      if (progress)
        expect(newsOf(progress)).toEqual(newsOf(await fullCount(progress.advance.after.feats.at(-1).id)));
      await store.deliveries.sent(one, clock.at, "message");
    }
  }
  async function fullCount(id) {
    const member = await enter();
    return database.read(async (client) => {
      const tries = await triesSince(client, member, NO_PAST);
      const rounds = await client.round.findMany({ orderBy: { id: "asc" } });
      const firstDaily = rounds.find(({ kind }) => kind === "daily")?.id ?? Infinity;
      const own = featsIn(tries).find((one) => one.id === id)!;
      return progressBy(own, { past: NO_PAST, tries, rounds, firstDaily }, clock.at);
    });
  }
  async function streak() {
    const member = await enter();
    const counted = countStreak(await store.streaks.days(member, clock.at));
    expect(await store.streaks.of(member, clock.at)).toEqual(counted);
    return counted;
  }
  /** Gives the rounds. The days in `missed` go unsolved. */
  async function play(days, missed: number[] = []) {
    const rounds = [];
    for (let day = 0; day < days; day++, pass(1)) {
      rounds.push(await open(day === 3 ? "two" : "one"));
      if (!missed.includes(day)) await submit(rounds[day]);
      await judge();
      await deliver();
    }
    return rounds;
  }
  return { store, database, clock, enter, pass, checkpoints, open, submit, judge, deliver, streak, play };
}

function newsOf({ advance, ...rest }) {
  const figures = (career) => [
    sumUp(career.feats, career.earlier).points,
    ...badgeProgress(career, HARD).map(({ reached }) => reached),
  ];
  return { ...rest, before: figures(advance.before), after: figures(advance.after) };
}

test.each(seedsOr([1]))(
  "news, streaks and awards are those of a full count, whatever befalls (seed %i)",
  async (seed) => {
    const { store, database, clock, enter, pass, checkpoints, open, submit, judge, deliver, streak } =
      await setUp();
    const dice = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 20_000 });
    const chance = (percent) => dice.pop()! < percent * 10;
    const pick = (list) => list[dice.pop()! % list.length];
    const anyVerdict = () => (chance(85) ? "accepted" : pick(["wrong_answer", "judge_error"]));
    const ids = Object.keys(DIFFICULTIES);
    let [covered, judgeBackOn, chatBackOn] = [0, 0, 0];
    for (let day = 0; day < 75; day++) {
      const rounds = [await open(pick(ids))];
      if (chance(20)) rounds.push(await open(pick(ids), "other"));
      if (chance(93)) await deliver(["round"]);
      pass(0.7);
      for (const round of [...rounds, { challengeId: pick(ids) }, rounds[0]].filter((_, n) =>
        chance(n ? 25 : 90),
      )) {
        const standing = { hints: pick([0, 0, 1, 2]), teamId: null };
        const arrivedAt = new Date(+clock.at - pick([0, 0, 600_000]));
        await submit(round, anyVerdict(), { language: pick(["go", "go", "c", "rust"]), standing, arrivedAt });
      }
      if (chance(4)) judgeBackOn = day + 4;
      if (chance(4)) chatBackOn = day + 5;
      if (chance(4)) await store.rejudges.request(await enter(), pick(ids), clock.at);
      if (chance(4))
        await store.disruptions.mark(["slack"], new Date(+clock.at - 9 * DAY_MS), () => chance(60));
      if (chance(5))
        await store.zones.choose(await enter(), pick(["Pacific/Kiritimati", "Pacific/Niue"]), clock.at);
      if (day >= judgeBackOn) await judge((claim) => (claim.version ? anyVerdict() : claim.source), 8);
      if (day >= chatBackOn) await deliver();
      await streak();
      covered += await checkpoints();
      pass(chance(5) ? 6.3 : 0.3);
      await store.zones.applyDue(clock.at);
    }
    expect(covered).toBeGreaterThan(25);
    for (const [challengeId, difficulty] of Object.entries(DIFFICULTIES)) {
      const accepted = await database.read((client) =>
        client.submission.findMany({
          where: { challengeId, verdict: "accepted" },
          orderBy: [{ arrivedAt: "asc" }, { id: "asc" }],
          include: { round: true, award: true, solve: true },
        }),
      );
      const { awards, solves } = settle({ accepted, looks: [], rounds: [] }, difficulty);
      expect(accepted.map(({ award, solve }) => [award?.points, solve !== null])).toEqual(
        accepted.map(({ id, roundId }) => [awards.get(id)?.points, solves.get(roundId!) === id]),
      );
    }
  },
);

test("whatever changes the past drops the checkpoint over it", async () => {
  const { store, database, clock, enter, checkpoints, open, submit, judge, deliver, streak, play } =
    await setUp();
  const [installation, file] = [{ database, challenges: scratch() }, scratchFile()];
  const rounds = await play(16, [0, 5]);
  await backUp(installation, file);
  async function after(change, current) {
    await submit({ id: undefined, challengeId: "three" });
    await judge();
    await deliver();
    expect(await checkpoints()).toBe(1);
    await change();
    expect(await checkpoints()).toBe(0);
    expect(await streak()).toMatchObject({ current });
  }
  await after(() => store.disruptions.mark(["slack"], new Date(0), (id) => id !== "one"), 14);
  await after(async () => {
    await store.rejudges.request(await enter(), "two", clock.at);
    await judge(() => "wrong_answer");
  }, 11);
  await after(() => restoreFrom(installation, file, true), 10);
  await after(async () => {
    // Its post was deleted, so a count of its solvers goes out alone.
    await database.write((client) =>
      enqueueCount(client, { platform: "slack", round: rounds[5], at: clock.at }),
    );
    const count = await store.deliveries.claim({ ...FILTER, kinds: ["solve"] }, clock.at, clock.at);
    await store.deliveries.sent(count!, clock.at, "new");
  }, 14);
  await after(async () => {
    await open("three", "other");
    const loss = { platform: "slack", communityId: "c", channelId: "other", loss: "unreachable" } as const;
    await store.losses.record(loss, clock.at, "refused");
  }, 14);
  await after(async () => {
    // It takes over the month's award, which the checkpoint has counted.
    await submit(rounds[0], "accepted", { arrivedAt: new Date("2027-01-01T10:00Z") });
    await judge();
  }, 15);
  await after(async () => {
    const opening = { place: await enter("third"), at: new Date("2027-01-06T12:00Z"), choose: () => "one" };
    await store.rounds.postNow(opening, "with the clock put back");
  }, 15);
  await after(async () => store.people.forget(await enter(), (await enter()).playerId, clock.at), 0);
});
