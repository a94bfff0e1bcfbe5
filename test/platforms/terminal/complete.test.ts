import { expect, test } from "vitest";
import { complete } from "../../../src/platforms/terminal/complete.js";
import { scratch } from "../../support/scratch.js";
import { SAMPLE_COMMANDS } from "../sample-commands.js";

test("Tab completes commands, choices and paths", () => {
  const folder = scratch({ "once.go": "", "old/a.go": "", "new.go": "" });
  const offered = (line: string) => complete(SAMPLE_COMMANDS, line)[0].toSorted();
  expect(offered("/challenge t")).toEqual(["/challenge today "]);
  expect(offered("/leaderboard w")).toEqual(["week"]);
  expect(offered(`/submit ${folder}/o`)).toEqual([`${folder}/old/`, `${folder}/once.go`]);
});
