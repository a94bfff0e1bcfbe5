import { describe, expect, test } from "vitest";
import type { Action } from "../fakes/chat-driver.js";
import { catalog } from "../support/judge.js";
import { openCommunity, openRound, PLATFORMS } from "./community.js";
import { fenced, POINTS, RIGHT, WRONG } from "./samples.js";

const file = (content: string | Uint8Array, name = "counter.py") => ({ name, bytes: Buffer.from(content) });

describe.each(PLATFORMS)("on %s", (_, createDriver) => {
  test.each(["go-once", "py-atomic-counter", "rust-atomic-counter", "ts-form-builder"])(
    "an admin posts %s, and a member is shown it as today's challenge",
    async (id) => {
      const { chat, post } = await openRound(createDriver, id);
      for (const seen of [post, await chat.run("challenge today", { as: "kit" })]) {
        expect(seen.text).toContain(catalog.get(id)!.title);
        expect(seen.text).toContain(id);
        expect(seen.text).toContain("Closes");
        expect(seen.buttons).toEqual(expect.arrayContaining(["Submit", "Starter"]));
      }
    },
  );

  test("today's challenge opens a round in a channel that nobody has set up", async () => {
    const { chat } = await openCommunity(createDriver);
    expect((await chat.run("challenge today", { as: "kit" })).buttons).toContain("Submit");
  });

  test("a schedule posts once at its local time, even across a restart", async () => {
    const { chat, tickAt, restart } = await openCommunity(createDriver);
    await chat.run("challenge-admin setup", { as: "ada", options: { time: "10:30", zone: "Europe/Berlin" } });
    await tickAt("2027-03-10T09:29:00Z");
    expect(chat.channelTexts()).toEqual([]);

    await tickAt("2027-03-10T09:30:00Z");
    expect((await chat.nextPost()).buttons).toContain("Submit");
    const posted = chat.channelTexts();
    await restart();
    await tickAt("2027-03-10T09:31:00Z");
    expect(chat.channelTexts()).toEqual(posted);
  });

  test("a wrong answer is explained in private, and a right one then scores in full", async () => {
    const { chat, judged, idle } = await openRound(createDriver);
    const posted = chat.channelTexts();
    await chat.run("submit", { as: "kit", options: { code: fenced(WRONG) } });
    const wrong = await chat.nextVerdict("kit");
    expect(wrong.text).toContain("Wrong answer");
    expect(wrong.text).toContain("First failure");
    await idle();
    expect(chat.channelTexts()).toEqual(posted);

    await chat.run("submit", { as: "kit", options: { code: fenced(RIGHT) } });
    const right = await chat.nextVerdict("kit");
    expect(right.text).toContain("Accepted");
    expect(right.text).toContain(`+${POINTS} points`);
    await idle();
    expect(chat.channelTexts().join("\n")).not.toContain(RIGHT);
    expect(judged).toEqual([WRONG, RIGHT]);
  });

  test("the leaderboard ranks those who solved, and outlives a restart", async () => {
    const { chat, restart, idle } = await openRound(createDriver);
    for (const [as, code] of [
      ["kit", RIGHT],
      ["noor", RIGHT],
      ["ada", WRONG],
    ] as const) {
      await chat.run("submit", { as, options: { code: fenced(code) } });
      await chat.nextVerdict(as);
    }
    await idle();
    await restart();
    const { text } = await chat.run("leaderboard", { as: "kit" });
    expect(text).toContain(`1. kit (you) · ${POINTS} points`);
    expect(text).toContain(`1. noor · ${POINTS} points`);
    expect(text).not.toContain("ada");
  });

  test("a submission is acknowledged while the judge is busy, and judged once after a restart", async () => {
    const { chat, judged, stallJudge, restart, idle } = await openRound(createDriver);
    stallJudge();
    expect((await chat.run("submit", { as: "kit", options: { code: fenced(RIGHT) } })).text).toContain(
      "Judging",
    );
    await restart();
    expect((await chat.nextVerdict("kit")).text).toContain(`+${POINTS} points`);
    await idle();
    expect(judged).toEqual([RIGHT]);
  });

  test("code sent through the form reaches the judge unchanged", async () => {
    const { chat, judged } = await openRound(createDriver);
    const code = `${RIGHT}\n# a < b && c > d, *_~ “kept”`;
    await chat.fillForm("submit", { as: "kit", options: { code } });
    expect((await chat.nextVerdict("kit")).text).toContain("Accepted");
    expect(judged).toEqual([code]);
  });

  test("a file saved as UTF-16 is judged as its text", async () => {
    const { chat, judged } = await openRound(createDriver);
    await chat.run("submit", { as: "kit", file: file(Buffer.from(`\ufeff${RIGHT}`, "utf16le")) });
    expect((await chat.nextVerdict("kit")).text).toContain("Accepted");
    expect(judged).toEqual([RIGHT]);
  });

  test.each<[string, string, Omit<Action, "as">, RegExp]>([
    ["an empty block", "submit", { options: { code: "```\n```" } }, /no code/],
    [
      "an unknown challenge",
      "submit",
      { options: { challenge: "no-such", code: fenced(RIGHT) } },
      /no challenge.*no-such/,
    ],
    [
      "a block in the wrong language",
      "submit",
      { options: { code: fenced("package p", "go") } },
      /takes Python, not Go/,
    ],
    [
      "a file in the wrong language",
      "submit",
      { file: file("fn main() {}", "main.rs") },
      /takes Python, not Rust/,
    ],
    [
      "a binary file",
      "submit",
      { file: file(Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")) },
      /binary/,
    ],
    ["an oversized file", "submit", { file: file("# padding\n".repeat(30_000)) }, /64 KiB/],
    [
      "an unknown zone",
      "challenge-admin setup",
      { options: { time: "09:00", zone: "Mars/Olympus" } },
      /Mars\/Olympus/,
    ],
  ])("%s gets one sentence and costs no attempt", async (_name, command, action, cause) => {
    const { chat, judged, idle } = await openRound(createDriver);
    const { text } = await chat.run(command, { as: "ada", ...action });
    expect(text).toMatch(cause);
    expect(text.trim()).toMatch(/^[^\n]+[.?]$/);
    await idle();
    expect(judged).toEqual([]);
  });
});
