import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { SLASH_COMMANDS } from "../../../src/chat/commands.js";
import { slackManifest } from "../../../src/platforms/slack/manifest.js";

test("the set-up page holds the manifest that the commands generate", async () => {
  const page = await readFile(new URL("../../../docs/slack.md", import.meta.url), "utf8");
  expect(parse(/```yaml\n([^`]*)```/.exec(page)?.[1] ?? "")).toEqual(slackManifest(SLASH_COMMANDS));
});
