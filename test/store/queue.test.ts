import { expect, test } from "vitest";
import type { Judgement } from "../../src/judge/judgement.js";
import { connect, scratchDatabase, scratchStore } from "../support/scratch-database.js";

const at = new Date("2027-01-04T09:00Z");
const judgement: Judgement = {
  verdict: "accepted",
  language: "go",
  summary: "",
  tests: [],
  notes: [],
  durationMs: 1,
};
const accepted = { judgement, difficulty: "easy", at } as const;

async function setUp() {
  const url = await scratchDatabase();
  const store = await scratchStore(url);
  const enter = (userId: string, communityId = "c") =>
    store.members.enter({ platform: "slack", communityId, channelId: "general", userId, userName: userId });
  async function add(user: string, source: string, challengeId = "one") {
    const member = await enter(user);
    const round = await store.rounds.postNow({ place: member, at, choose: () => challengeId }, challengeId);
    const submission = {
      requestId: source,
      source,
      challengeId,
      roundId: round.id,
      arrivedAt: at,
      replyTo: "r",
    };
    await store.submissions.add(member, { ...submission, language: "go" });
  }
  const claim = () => store.queue.claim(["slack"], at);
  const board = async (user: string, size = 10, community = "c") =>
    store.boards.people(await enter(user, community), "all", size);
  return { url, store, add, claim, board };
}

test("people take turns, however much one of them sends", async () => {
  const { store, add, claim } = await setUp();
  for (const source of ["a1", "a2", "a3", "b1", "b2", "c1"]) await add(source[0]!, source);
  const order = [];
  for (let next = await claim(); next; next = await claim()) {
    order.push(next.source);
    await store.queue.finish(next, accepted);
  }
  expect(order).toEqual(["a1", "b1", "c1", "a2", "b2", "a3"]);
});

test("a person has one submission running at a time", async () => {
  const { add, claim } = await setUp();
  for (const source of ["a1", "a2", "b1"]) await add(source[0]!, source);
  expect([await claim(), await claim(), await claim()].map((one) => one?.source)).toEqual([
    "a1",
    "b1",
    undefined,
  ]);
});

test("a submission that two processes judged scores once", async () => {
  const { store, add, claim, board } = await setUp();
  await add("a", "a1");
  const first = await claim();
  await store.queue.releaseAbandoned(["slack"], []);
  const second = await claim();
  await Promise.all([store.queue.finish(first!, accepted), store.queue.finish(second!, accepted)]);
  expect((await board("a")).top).toMatchObject([{ points: 100, solved: 1 }]);
});

test("a verdict whose award cannot be stored is not stored either", async () => {
  const { url, store, add, claim } = await setUp();
  await add("a", "a1");
  const database = await connect(url);
  await database.write((client) => client.$executeRaw`DROP TABLE "Score"`);
  await expect(store.queue.finish((await claim())!, accepted)).rejects.toThrow("Score");
  const left = await database.read((client) =>
    client.submission.findMany({ include: { award: true, queueEntry: true } }),
  );
  expect(left).toMatchObject([{ verdict: null, award: null, queueEntry: { faults: 0 } }]);
});

test("ties share a rank, one's own row comes from below the top, and other communities see nothing", async () => {
  const { store, add, claim, board } = await setUp();
  for (const user of ["a", "b", "c", "d"]) await add(user, `${user}1`);
  for (const user of ["c", "b"]) await add(user, `${user}2`, "two");
  for (let next = await claim(); next; next = await claim()) await store.queue.finish(next, accepted);
  expect(await board("d", 3)).toMatchObject({
    top: [
      { name: "b", rank: 1, points: 200 },
      { name: "c", rank: 1, points: 200 },
      { name: "a", rank: 3, points: 100 },
    ],
    own: { name: "d", rank: 3 },
    players: 4,
  });
  expect(await board("d", 3, "elsewhere")).toEqual({ top: [], own: undefined, players: 0 });
});
