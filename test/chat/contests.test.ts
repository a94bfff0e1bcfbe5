import { describe, expect, test } from "vitest";
import { gate, plain } from "../support/game-table.js";
import { daily, league, RIGHT, WRONG } from "../support/league.js";

const BO = { user: "bo", admin: false };
const CY = { user: "cy", admin: false };
const FRIDAY = { name: "Friday", start: "10:00", length: "50m", challenges: "easy-1,hard-3" };
const EXTRAS = {
  "hard-3/challenge.yaml":
    "title: hard-3\ndifficulty: hard\nlanguages: [python]\ndraft: true\nhints: [Even.]\n",
  "hard-3/editorial.md": "Think of towels.",
};

/** 4 January 2027 is a Monday. The contest is made at 08:00, and bo has joined it. */
async function coming(plan = {}, open = () => league("2027-01-04T08:00Z", {}, EXTRAS)) {
  const game = await open();
  const { table } = game;
  await game.say("contest create", { ...FRIDAY, ...plan });
  await game.say("contest join", {}, BO);
  await table.bot.idle();
  const channel = () =>
    table.posts.map((post, index) =>
      plain((table.edits.findLast(({ messageId }) => messageId === String(index + 1)) ?? post).view),
    );
  const board = async (who = BO) =>
    (await game.say("contest board", {}, who))
      .split("\nPodium")[0]
      .split("\n")
      .filter((line) => /^\d+\. /.test(line));
  return { ...game, channel, board, at: (time) => table.tickAt(`2027-01-04T${time}Z`) };
}

describe("making one", () => {
  test.each([
    [{ challenges: "easy-1, nope" }, 'There is no challenge "nope"'],
    [{ challenges: "easy-1 EASY-1" }, "easy-1 is named twice"],
    [{ challenges: "0" }, "from 1 to 12 challenges"],
    [{ challenges: "13" }, "from 1 to 12 challenges"],
    [{ challenges: "9" }, "7 unposted challenges left"],
    [{ challenges: "easy-2" }, "easy-2 is in an open round at that time"],
    [{ length: "8d" }, "from 1 minute to 7 days"],
    [{ start: "2029-01-01 10:00" }, "at most a year"],
    [{ name: "\u200b" }, "a name that can be seen"],
    [{ name: "x".repeat(61) }, "at most 60 characters"],
    [{ teams: "maybe" }, 'teams is yes or no, not "maybe"'],
  ])("%o is refused", async (plan, reason) => {
    const { say, post } = await league("2027-01-04T08:00Z", {}, EXTRAS);
    await post("easy-2");
    expect(await say("contest create", { ...FRIDAY, ...plan })).toContain(reason);
    expect(await say("contest show")).toContain("There has been no contest here");
  });

  test("is for organisers, happens once for a repeated request, and shares no name or challenge", async () => {
    const { say, table, channel } = await coming();
    expect(await say("contest create", FRIDAY, BO)).toContain("Only server managers");
    expect(await say("contest create", { ...FRIDAY, name: "FRIDAY" })).toContain("is coming or running");
    const other = { ...FRIDAY, name: "Late", start: "10:49" };
    expect(await say("contest create", other)).toContain("easy-1 is in another contest");
    await table.say("contest create", { ...other, start: "10:50" }, { id: "again" });
    await table.say("contest create", { ...other, start: "10:50" }, { id: "again" });
    await table.bot.idle();
    expect(channel().map((post) => post.split("\n")[0])).toEqual(["Contest: Friday", "Contest: Late"]);
    expect(await say("contest cancel")).toContain('Name the contest to cancel: "Friday" or "Late"');
    expect(await say("contest join", {}, BO)).toContain("You are in Late");
  });

  test("a number picks unposted challenges of rising difficulty, and tells them only when asked", async () => {
    const { say, post } = await league("2027-01-04T08:00Z", {}, EXTRAS);
    await post("easy-1");
    await post("hard-1");
    expect(await say("contest create", { ...FRIDAY, challenges: "5" })).not.toMatch(/easy|medium|hard/);
    const picked = [...(await say("contest show")).matchAll(/^[A-E] · (\S+)/gm)].map(([, id]) => id);
    expect(picked.join(" ")).toMatch(/^easy-[23] easy-[23] medium-\d medium-\d hard-2$/);
    expect(new Set(picked).size).toBe(5);
  });
});

test("its challenges, a draft among them, are secret until the start", async () => {
  const { say, channel, at } = await coming();
  await at("09:59:59");
  const seen = [...channel()];
  for (const action of ["show", "board", "join"]) seen.push(await say(`contest ${action}`, {}, BO));
  expect(seen.join("\n")).not.toMatch(/easy-1|hard-3/);
  expect(channel()).toEqual([expect.stringContaining("Signed up: 1 participant")]);
  expect(await say("challenge show", { challenge: "hard-3" }, BO)).toContain("There is no challenge");
  // A refusal would give it away.
  expect(await say("challenge hint", { challenge: "easy-1" }, CY)).toContain("Hint 1 of 2");

  await at("10:00");
  expect(channel()[1]).toMatch(/A · easy-1.*\nB · hard-3/);
  expect(await say("challenge show", { challenge: "b" }, BO)).toMatch(/^B: hard-3[^]*Return the answer/);
});

test("nobody reads hints, solutions or editorials while it runs, and afterwards they are open", async () => {
  const { say, solve, at } = await coming();
  await at("10:05");
  await solve(BO, { challenge: "hard-3" });
  const hard = { challenge: "hard-3", confirm: "yes" };
  for (const who of [BO, CY, {}])
    for (const what of ["hint", "solutions", "editorial", "shortest"])
      expect(await say(`challenge ${what}`, hard, who)).toContain("is in a contest, so nobody can see");
  await at("10:50");
  expect(await say("challenge editorial", hard, CY)).toContain("Think of towels.");
  expect(await say("challenge solutions", hard, CY)).toContain("By bo");
  expect(await solve(CY, { challenge: "hard-3" })).toContain("this was practice");
});

test("the rotation, the plan and an organiser's post leave its challenges alone", async () => {
  const challenges = "easy-1,easy-2,easy-3";
  const { say, table } = await coming({ start: "tue 08:30", challenges }, () => daily("01-04"));
  await say("challenge-admin plan", { day: "tue", challenge: "easy-2" });
  expect(await say("challenge-admin post", { challenge: "easy-1" })).toContain("easy-1 is in a contest");
  const week = [...(await say("challenge-admin plan")).matchAll(/^\w+ \d+ Jan · (\S+)/gm)].map(
    ([, id]) => id,
  );
  for (const day of [4, 5, 6, 7]) await table.tickAt(`2027-01-0${day}T09:00Z`);
  const posted = table.posts.filter(({ thread }) => thread).map(({ view }) => view.blocks[0].text);
  expect(posted).toEqual(week.slice(0, 4));
  expect(posted.join()).not.toContain("easy");
});

describe("code without a challenge", () => {
  test("is kept while its author is asked, and counts from its arrival, even if the answer comes after the end", async () => {
    const { view, press, table, board, at, channel } = await coming();
    await at("10:49");
    const { buttons } = await view("submit", { code: RIGHT }, BO);
    expect(buttons.map(({ label }) => label)).toEqual(["A: easy-1", "B: hard-3"]);
    await at("10:51");
    expect(channel().at(-1)).toContain("Nobody solved");
    expect(await press(buttons[1].invocation, BO)).toContain("for the contest");
    await table.bot.idle();
    expect(await press(buttons[0].invocation, BO)).toContain("has been submitted");
    expect(await board()).toEqual(["1. bo (you) · 1 solved · 49 minutes · B ✓49"]);
    await at("10:52");
    expect(channel().at(-1)).toContain("1. bo · 1 solved · 49 minutes");
  });

  test("is not mixed up with later code, nor taken for C because of a letter", async () => {
    const { view, press, table, board, at } = await coming();
    await at("10:01");
    const first = await view("submit", { code: WRONG }, BO);
    const second = await view("submit", { code: RIGHT, language: "c" }, BO);
    expect(plain(second)).toContain("It replaces the code");
    expect(await press(first.buttons[0].invocation, BO)).toContain("is no longer kept");
    await press(second.buttons[1].invocation, BO);
    await table.bot.idle();
    expect(await board()).toEqual(["1. bo (you) · 1 solved · 1 minute · B ✓1"]);
  });

  test("outlasts a submission to a named challenge", async () => {
    const { view, press, solve, table, board, at } = await coming();
    await at("10:01");
    const { buttons } = await view("submit", { code: RIGHT }, BO);
    await at("10:02");
    await solve(BO, { challenge: "hard-3" });
    await press(buttons[0].invocation, BO);
    await table.bot.idle();
    expect(await board()).toEqual(["1. bo (you) · 2 solved · 3 minutes · A ✓1 · B ✓2"]);
  });

  test("can still go to the daily round, whose points and streak the contest leaves as they are", async () => {
    const { view, press, solve, table, rows, streak, at } = await coming({}, () =>
      daily("01-04", {}, EXTRAS),
    );
    await at("09:00");
    await at("10:01");
    expect(await solve(BO, { challenge: "easy-1" })).toContain("A is solved, in minute 1.");
    expect([await rows(), await streak(BO)]).toEqual([[], [0, 0]]);
    const { buttons } = await view("submit", { code: RIGHT }, BO);
    await press(buttons.find(({ label }) => label.startsWith("Daily")).invocation, BO);
    await table.bot.idle();
    expect(await streak(BO)).toEqual([1, 1]);
  });

  test("is kept with its input for a run too, which runs nothing until its author answers", async () => {
    const { view, say, press, table, board, at } = await coming();
    await at("10:01");
    const code = "```py\nprint(input() * 2)\n```";
    const { buttons } = await view("challenge run", { code, input: "ab" }, BO);
    const { invocation } = buttons[1];
    await at("10:02");
    expect(table.replies).toEqual([]);
    expect(await say("submit", { run: invocation.options.run }, BO)).toContain("choose its challenge first");
    expect(await press(invocation, CY)).toContain("is gone");
    expect(await press(invocation, BO)).toContain("Running your Python code for hard-3 on your input");
    await table.bot.idle();
    expect(table.replies.map(({ view: reply }) => plain(reply))).toEqual([expect.stringContaining("abab")]);
    expect((await board()).join()).not.toContain("B ");

    expect((await view("challenge run", {}, BO)).buttons.map((one) => one.invocation.options)).toEqual([
      { challenge: "easy-1" },
      { challenge: "hard-3" },
    ]);
    expect(await say("challenge run", { input: "ab" }, BO)).toContain("name the challenge: easy-1 or hard-3");
  });

  test("is asked for its language next, if that cannot be told either", async () => {
    const both = {
      "easy-1/challenge.yaml": "title: easy-1\ndifficulty: easy\nlanguages: [python, ruby]\n",
      "easy-1/tests/cases.yaml": 'cases:\n  - { name: one, input: "", output: "42" }\n',
    };
    const { view, press, table, board, at } = await coming({}, () =>
      league("2027-01-04T08:00Z", {}, { ...EXTRAS, ...both }),
    );
    await at("10:03");
    const first = await view("submit", { code: "$><<42" }, BO);
    await at("10:07");
    const { command, options } = first.buttons[0].invocation;
    const second = await view(command, options, { ...BO, via: "button" });
    await press(second.buttons.find(({ label }) => label === "Ruby").invocation, BO);
    await table.bot.idle();
    expect(await board()).toEqual(["1. bo (you) · 1 solved · 3 minutes · A ✓3"]);
  });
});

test("trying from outside, or leaving, washes no wrong try away", async () => {
  const { say, solve, board, at } = await coming();
  await at("10:02");
  expect(await solve(CY, { challenge: "easy-1", code: WRONG })).toContain(
    "If you join, it counts as a wrong try",
  );
  expect(await solve(CY, { challenge: "easy-1" })).toContain("send it again as a participant");
  await solve(BO, { challenge: "easy-1", code: WRONG });
  await say("contest leave", {}, BO);
  expect(await board()).toEqual([]);
  await at("10:04");
  for (const who of [BO, CY]) {
    await say("contest join", {}, who);
    expect(await solve(who, { challenge: "easy-1" })).toContain(
      "after 1 wrong try, so it counts as 24 minutes",
    );
  }
});

test("others' stats do not see through the freeze", async () => {
  const { say, solve, at } = await coming();
  await at("10:45");
  const before = await say("challenge stats", { person: "bo" }, CY);
  await solve(BO, { challenge: "easy-1" });
  expect(await say("challenge stats", { person: "bo" }, CY)).toBe(before);
  await at("10:50");
  expect(await say("challenge stats", { person: "bo" }, CY)).toContain("1 challenge, counting practice");
});

test("a team competes as one, and its members cannot change sides", async () => {
  const { say, solve, board, at, channel } = await coming({ teams: "yes" });
  expect(await say("contest join", {}, BO)).toContain("is for teams");
  await say("team create", { name: "Owls" }, BO);
  await say("team join", { name: "owls" }, CY);
  for (const who of [BO, CY]) expect(await say("contest join", {}, who)).toContain("for Owls");
  await at("10:10");
  await solve(CY, { challenge: "easy-1", code: WRONG });
  await say("contest leave", {}, CY);
  await say("team create", { name: "Cats" }, CY);
  expect(await say("contest join", {}, CY)).toContain("for Owls");
  await solve(BO, { challenge: "easy-1" });
  expect(await board()).toEqual(["1. Owls (you) · 1 solved · 30 minutes · A ✓10 ✗1"]);
  await at("10:50");
  await say("challenge-admin team", { action: "rename", name: "Owls to Larks" });
  await at("10:51");
  expect(channel().at(-1)).toContain("1. Larks");
});

test.each(["09:00", "10:45"])(
  "cancelled at %s, it says so, ends in no podium and frees its challenges",
  async (time) => {
    const { say, channel, at } = await coming();
    await at(time);
    expect(await say("contest cancel", {}, BO)).toContain("Only server managers");
    expect(await say("contest cancel")).toContain("Cancelled Friday");
    expect(await say("contest join", {}, CY)).toContain("was cancelled");
    expect(await say("challenge-admin post", { challenge: "easy-1" }, { channel: "other" })).toContain(
      "Opened",
    );
    await at("11:00");
    const posts = channel().filter((post) => post.includes("Friday"));
    expect(posts).toEqual(Array(time === "09:00" ? 2 : 4).fill(expect.stringContaining("was cancelled")));
    expect((await say("challenge list", {}, BO)).includes("hard-3")).toBe(time !== "09:00");
  },
);

test("a result that comes during an edit of the board is shown straight after it", async () => {
  const { table, catalog, say, channel, at } = await coming();
  await at("10:45");
  const [begun, held] = [gate(), gate()];
  table.network.before = async (message) => {
    if (!plain(message.view).startsWith("Scoreboard")) return;
    begun.open();
    await held.opened;
  };
  table.setClock("2027-01-04T10:49:59Z");
  await say("contest join", {}, CY);
  await begun.opened;
  table.setClock("2027-01-04T10:50Z");
  const other = await table.instance({ catalog });
  await other.tick();
  await other.idle();
  held.open();
  await table.bot.idle();
  expect(channel().filter((text) => /^(Scoreboard|Final)/.test(text))).toEqual([
    expect.stringMatching(/^Final standings/),
  ]);
});

test("forgetting somebody takes them off a final board and its podium", async () => {
  const { say, view, press, solve, channel, at } = await coming();
  await at("10:01");
  await say("contest join", {}, CY);
  await solve(BO, { challenge: "easy-1" });
  await at("10:02");
  await solve(CY, { challenge: "easy-1" });
  await at("10:50");
  expect(channel().at(-1)).toMatch(/1\. bo.*\n2\. cy/);
  await press((await view("challenge-admin forget", { person: "bo" })).buttons[0].invocation);
  await at("10:51");
  expect(channel().join("\n")).not.toMatch(/\bbo\b/);
  expect(channel().at(-1)).toContain("1. cy");
});

test("another community can neither see nor join it", async () => {
  const { say } = await coming();
  for (const action of ["show", "join", "cancel"])
    expect(await say(`contest ${action}`, { contest: "#1" }, { community: "T2" })).toContain("no contest");
});
