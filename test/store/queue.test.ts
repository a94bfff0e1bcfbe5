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
  async function add(user: string, source: string, challengeId = "one", community = "c") {
    const member = await enter(user, community);
    const round = await store.rounds.postNow({ place: member, at, choose: () => challengeId }, challengeId);
    const submission = {
      requestId: source,
      source,
      challengeId,
      roundId: round.id,
      arrivedAt: at,
      replyTo: "r",
    };
    return store.submissions.add(member, { ...submission, language: "go" });
  }
  const claim = () => store.queue.claim(["slack"], at);
  const board = async (user: string, size = 10, community = "c") =>
    store.boards.people(await enter(user, community), "all", size);
  /** Judges up to `most`, and gives their sources in order. */
  async function drain(most = Infinity) {
    const order = [];
    while (order.length < most) {
      const next = await claim();
      if (!next) break;
      order.push(next.source);
      await store.queue.finish(next, accepted);
    }
    return order.join(" ");
  }
  /** Each from a person of their own, in the community that its first letter names. */
  async function addAll(sources: string) {
    for (const source of sources.split(" ")) await add(source, source, "one", source[0]);
  }
  return { url, store, enter, add, addAll, claim, drain, board };
}

test("people take turns, however much one of them sends", async () => {
  const { add, drain } = await setUp();
  for (const source of ["a1", "a2", "a3", "b1", "b2", "c1"]) await add(source[0]!, source);
  expect(await drain()).toBe("a1 b1 c1 a2 b2 a3");
});

test("communities take turns, and a latecomer is told its true place", async () => {
  const { add, addAll, drain } = await setUp();
  await addAll("x1 x2 x3 x4 x5 x6");
  expect(await drain(1)).toBe("x1");
  expect(await add("y1", "y1", "one", "y")).toEqual({ kind: "queued", ahead: 2 });
  await addAll("y2");
  expect(await drain()).toBe("x2 x3 y1 x4 y2 x5 x6");
});

test("code that waits out a fault gives no latecomer the run of the queue", async () => {
  const { store, addAll, claim, drain } = await setUp();
  await addAll("s1 x1 x2 x3 x4 x5 x6 x7");
  await store.queue.postpone((await claim())!, { at, until: new Date("2028-01-01"), tell: true });
  await drain(4);
  await addAll("y1 y2 y3");
  expect(await drain()).toBe("x5 y1 x6 y2 x7 y3");
});

test("communities' rejudges take turns, behind new code", async () => {
  const { store, enter, addAll, drain } = await setUp();
  await addAll("x1 x2 x3 x4 y1 y2");
  await drain();
  for (const community of "xy") await store.rejudges.request(await enter("admin", community), "one", at);
  await addAll("z1");
  expect(await drain()).toBe("z1 x1 x2 y1 x3 y2 x4");
});

test("communities' runs take turns, and one community cannot fill their queue", async () => {
  const { store, enter } = await setUp();
  const run = async (source: string) => {
    const request = { requestId: source, replyTo: "r", arrivedAt: at, challengeId: "one" };
    return (await store.runs.add(await enter(source, source[0]), { ...request, language: "go", source }))
      .kind;
  };
  for (let n = 1; n <= 100; n++) await run(`x${n}`);
  expect([await run("x101"), await run("y1")]).toEqual(["share_full", "stored"]);
  const next = async () =>
    (await store.runQueue.claim({ platforms: ["slack"], canJudge: () => true }, at, new Date("2028-01-01")))!
      .source;
  expect([await next(), await next(), await next(), await next()]).toEqual(["x1", "x2", "y1", "x3"]);
});

const sent = (source: string) =>
  ({ requestId: source, source, challengeId: "one", arrivedAt: at, replyTo: "r", language: "go" }) as const;

test("submissions that arrive together fare as if one came after another", async () => {
  const sources = "x1 x2 x3 y1 x4 y2 x5 x6 y3 z1 x7 z2 z3".split(" ");
  async function play(together: boolean) {
    const { store, enter, drain } = await setUp();
    const members = [];
    for (const source of sources) members.push(await enter(source, source[0]));
    const arrivals = [...members.entries()].map(([n, member]) => [member, sources[n]] as const);
    arrivals.splice(2, 0, arrivals[1], ...["b", "c", "d"].map((more) => [members[1], more] as const));
    const receipts = [];
    for (const [member, source] of arrivals) {
      const receipt = store.submissions.add(member, sent(source), { queueLength: 14 });
      if (!together) await receipt;
      receipts.push(receipt);
    }
    return { receipts: await Promise.all(receipts), order: await drain() };
  }
  const alone = await play(false);
  expect(new Set(alone.receipts.map(({ kind }) => kind))).toEqual(
    new Set(["queued", "repeat", "too_many", "share_full"]),
  );
  expect(await play(true)).toEqual(alone);
});

test("two processes together keep to the queue's limit, and one bad submission fails no other", async () => {
  const { url, store, enter } = await setUp();
  const stores = [store, await scratchStore(url)];
  const members = [];
  for (let n = 0; n < 30; n++) members.push(await enter(`u${n}`));
  members[4] = { ...members[4], playerId: 999 };
  const results = await Promise.allSettled(
    members.map((member, n) => stores[n % 2].submissions.add(member, sent("code"), { queueLength: 40 })),
  );
  const kinds = results.map((result) => (result.status === "fulfilled" ? result.value.kind : "failed"));
  expect(kinds.filter((kind) => kind === "queued")).toHaveLength(20);
  expect(kinds.flatMap((kind, n) => (kind === "failed" ? [n] : []))).toEqual([4]);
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
