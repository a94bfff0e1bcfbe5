import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { SLASH_COMMANDS } from "../../../src/chat/commands.js";
import { slackManifest } from "../../../src/platforms/slack/manifest.js";
import { manifestFault } from "../../fakes/slack/limits.js";

test("the set-up page holds the manifest that the commands generate", async () => {
  const page = await readFile(new URL("../../../docs/slack.md", import.meta.url), "utf8");
  expect(parse(/```yaml\n([^`]*)```/.exec(page)?.[1] ?? "")).toEqual(slackManifest(SLASH_COMMANDS));
});

test("the longest prefix goes before every command, within Slack's limits", () => {
  const manifest = slackManifest(SLASH_COMMANDS, "abcdefghijklmno-");
  expect(manifestFault(manifest)).toBeUndefined();
  const slash_commands = SLASH_COMMANDS.map(({ name }) => ({ command: `/abcdefghijklmno-${name}` }));
  expect(manifest).toMatchObject({ features: { slash_commands } });
});
