import { expect, test } from "vitest";
import { challenge, FULL_POINTS, gameTable, gate, judge, plain, SOLUTION } from "../support/game-table.js";

const practice = { challenge: challenge.id, code: SOLUTION };
const upload = (name: string, bytes: Uint8Array) => ({
  name,
  size: bytes.length,
  download: async () => bytes,
});

test("a repair is judged, and told in the verdict even after a restart", async () => {
  const table = await gameTable();
  await table.openRound();
  await table.bot.stop();
  await table.say("submit", { code: `${SOLUTION.replaceAll("    ", "\u00a0".repeat(4))}\npet = “cat”` });
  await table.restart();
  const verdict = plain(table.replies[0]!.view);
  expect(verdict).toContain(`+${FULL_POINTS} points`);
  expect(verdict).toContain("no-break spaces became ordinary ones and curly quotes became straight ones");
});

test("code on one line that fails points to the form, unless it came from there", async () => {
  const table = await gameTable();
  const flat = { ...practice, code: `\`\`\`py ${SOLUTION.replace(/\s+/g, " ")}\`\`\`` };
  expect(await table.submit(flat)).toContain("paste it into the form");
  expect(await table.submit(flat, { via: "form" })).not.toContain("one line");
  expect(await table.send("submit", { challenge: challenge.id })).toMatchObject({
    form: {
      fields: [{ values: [SOLUTION.replace(/\s+/g, " ").trim(), challenge.variants.python!.starter] }, {}],
    },
  });
});

test("a submitted message brings a warning, and its file wins over its talk", async () => {
  const table = await gameTable();
  const file = upload("Mine.PY.txt", Buffer.from(`\ufeff\`\`\`py\r\n${SOLUTION}\`\`\`\r\n`, "utf16le"));
  const verdict = await table.submit({ ...practice, code: "have a look" }, { via: "message", file });
  expect(verdict).toMatch(/^Accepted[^]*Others can see the message/);
  expect(await table.say("submit", { ...practice, code: "" }, { via: "message" })).toContain("no code");
});

test("a file that says it is too large is never downloaded", async () => {
  const file = { name: "big.py", size: 1e6, download: () => expect.unreachable() };
  const table = await gameTable();
  expect(await table.say("submit", { challenge: challenge.id }, { file })).toContain("limit of 64 KiB");
});

test("a person past the rate is told how long to wait, and a refusal or a repeat uses nothing up", async () => {
  const table = await gameTable("2027-01-04T08:00:00Z", { submissionsPerMinute: 2 });
  await table.submit(practice, { id: "first" });
  table.setClock("2027-01-04T08:00:15Z");
  const burst = await Promise.all([1, 2, 3].map(() => table.say("submit", practice)));
  expect(burst.filter((answer) => answer.includes("send it again in 45 seconds"))).toHaveLength(2);
  const file = { name: "a.py", size: 9, download: () => expect.unreachable() };
  expect(await table.say("submit", { challenge: challenge.id }, { file })).toContain(
    "2 submissions a minute",
  );
  expect(await table.say("submit", practice, { id: "first" })).toContain("already been received");
  expect(await table.say("submit", practice, { user: "bo" })).toContain("Judging");
  table.setClock("2027-01-04T08:01:00Z");
  expect(await table.say("submit", practice)).toContain("Judging");
});

test("the terminal has no rate limit", async () => {
  const table = await gameTable(undefined, { submissionsPerMinute: 1 });
  const ids = { communityId: "c", channelId: "c", userId: "u", userName: "u" };
  const origin = { platform: "terminal" as const, ...ids, isAdmin: async () => true };
  await table.say("submit", practice, { origin });
  expect(await table.say("submit", practice, { origin })).toContain("Judging");
});

test("a full queue refuses at once, but not a repeat, and takes more when it has drained", async () => {
  const { open, opened } = gate();
  const slow = {
    ...judge,
    judge: (...args: Parameters<typeof judge.judge>) => opened.then(() => judge.judge(...args)),
  };
  const table = await gameTable(undefined, { queueLength: 1, judge: slow });
  await table.say("submit", practice, { id: "first" });
  const answers = [
    await table.say("submit", practice, { user: "bo" }),
    await table.say("submit", practice, { id: "first" }),
  ];
  open();
  expect(answers).toEqual([
    expect.stringMatching(/queue is full.*30 seconds/),
    expect.stringContaining("already been"),
  ]);
  await table.bot.idle();
  expect(await table.submit(practice, { user: "bo" })).toContain("Accepted");
});
