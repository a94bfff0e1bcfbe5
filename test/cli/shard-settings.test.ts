import { expect, onTestFinished, test } from "vitest";
import { loadSettings } from "../../src/cli/settings.js";
import { startFakeDiscord } from "../fakes/discord/server.js";
import { whetstone } from "../support/executable.js";
import { scratch } from "../support/scratch.js";

const read = (range) =>
  loadSettings({ DISCORD_TOKEN: "t", WHETSTONE_SHARDS: range }, scratch()).discord.shards;

test.each([
  ["0-1/4", [0, 1]],
  ["2/4", [2]],
  ["2, 0 / 4", [0, 2]],
  ["0,2-3/4", [0, 2, 3]],
])("WHETSTONE_SHARDS=%s names those shards", (range, ids) => {
  expect(read(range)).toEqual({ ids, count: 4 });
});

test.each([
  ["4", "such as 0-1/4"],
  ["0-1", "such as"],
  ["/4", "such as"],
  ["-1/4", "such as"],
  ["0,/4", "such as"],
  ["0/2/4", "such as"],
  ["0/0", "from 1 to 4096"],
  ["0-99999999/99999999999", "from 1 to 4096"],
  ["1-4/4", "from 0 to 3"],
  ["2-1/4", "lower end"],
  ["0-2,2/4", "shard 2 twice"],
])("WHETSTONE_SHARDS=%s is refused", (range, cause) => {
  expect(() => read(range)).toThrow(new RegExp(`^WHETSTONE_SHARDS .*${cause}`));
});

test("on SQLite a bot must have all the shards", async () => {
  const discord = await startFakeDiscord();
  onTestFinished(discord.close);
  const env = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, WHETSTONE_SHARDS: "0/2" };
  const { exitCode, stderr } = await whetstone(["start"], { env });
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/WHETSTONE_SHARDS.*only on PostgreSQL/)]);
});
