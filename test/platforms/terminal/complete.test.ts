import { expect, test } from "vitest";
import { complete } from "../../../src/platforms/terminal/complete.js";
import { scratch } from "../../support/scratch.js";
import { SAMPLE_COMMANDS } from "../sample-commands.js";

const origin = {
  platform: "terminal" as const,
  communityId: "terminal",
  channelId: "terminal",
  userId: "kit",
  userName: "kit",
  isAdmin: async () => true,
};
const suggest = async () => ["go-once", "go-pool", "bob"].map((value) => ({ label: value, value }));
const offered = async (line: string) =>
  (await complete({ slashCommands: SAMPLE_COMMANDS, suggest }, origin, line))[0].toSorted();

test("Tab completes commands, choices and paths", async () => {
  const folder = scratch({ "once.go": "", "old/a.go": "", "new.go": "" });
  expect(await offered("/challenge t")).toEqual(["/challenge today "]);
  expect(await offered("/leaderboard w")).toEqual(["week"]);
  expect(await offered(`/submit ${folder}/o`)).toEqual([`${folder}/old/`, `${folder}/once.go`]);
});

test("Tab completes what the bot suggests, bare or after the option's name", async () => {
  expect(await offered("/challenge show go")).toEqual(["go-once", "go-pool"]);
  expect(await offered("/challenge show id:b")).toEqual(["bob"]);
});
