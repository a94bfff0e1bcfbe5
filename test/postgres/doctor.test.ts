import { expect, onTestFinished, test } from "vitest";
import { startFakeDiscord } from "../fakes/discord/server.js";
import { whetstone } from "../support/executable.js";
import { connect, scratchDatabase } from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";

/** As in the bot's container: no sandbox and no compiler. */
const doctor = (url, env = {}) =>
  whetstone(["doctor"], { env: { DATABASE_URL: url, WHETSTONE_JUDGES: "0", PATH: scratch(), ...env } });

test("a bot that judges nothing is healthy, and reports what the living workers judge", async () => {
  const url = await scratchDatabase();
  const alone = await doctor(url);
  expect(alone.stdout).toMatch(/^warn +Workers +none is running/);
  expect(alone.exitCode).toBe(0);

  const data = [
    { id: "living", languages: ["python"], seenAt: new Date(Date.now() + 120_000) },
    { id: "gone", languages: ["go"], seenAt: new Date(Date.now() - 3_600_000) },
  ];
  await (await connect(url)).write((client) => client.worker.createMany({ data }));
  const { stdout, exitCode } = await doctor(url);
  expect(stdout).toMatch(/^ok +Python +judged by a worker/m);
  expect(stdout).toMatch(/^warn +Go +no worker/m);
  expect(exitCode).toBe(0);
});

test("a Discord application that anybody can invite is a warning, until the communities are listed", async () => {
  const discord = await startFakeDiscord();
  onTestFinished(() => discord.close());
  const url = await scratchDatabase();
  const env = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl };
  const open = await doctor(url, env);
  expect(open.stdout).toMatch(/^warn +Discord .*Public Bot/m);
  expect(open.exitCode).toBe(0);
  discord.sharding.recommended = 5;
  const listed = await doctor(url, {
    ...env,
    WHETSTONE_COMMUNITIES: "123456789012345678",
    WHETSTONE_SHARDS: "0-1/4",
  });
  expect(listed.stdout).toMatch(/^warn +Shards .*0, 1 of 4.* 25 calls a second.*recommends 5/m);
  expect(listed.stdout).toMatch(/^ok +Discord/m);
  expect(listed.stdout).not.toContain("Public Bot");
});

test("judging nothing on SQLite is a fault", async () => {
  const { stdout, exitCode } = await doctor("");
  expect(stdout).toMatch(/^FAIL +Workers .*only on PostgreSQL/);
  expect(exitCode).toBe(1);
});
