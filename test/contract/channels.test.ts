import { describe, expect, test } from "vitest";
import { openCommunity, SERVICES } from "./community.js";
import type { ChatDriverFactory } from "../fakes/chat-driver.js";
import { createSlackDriver } from "../fakes/slack/driver.js";
import { challenge, POINTS } from "./samples.js";

/** A channel that posts at nine, with a round open since eight, and an organiser in another channel. */
async function scheduled(createDriver: ChatDriverFactory) {
  const community = await openCommunity(createDriver);
  const { chat, idle } = community;
  const setup = () => chat.run("challenge-admin setup", { as: "ada", options: { time: "9am", zone: "UTC" } });
  await setup();
  await chat.run("challenge-admin post", { as: "ada", options: { challenge: challenge.id } });
  await idle();
  const outside = async (command: string, options = {}) =>
    (await chat.run(command, { as: "ada", options, elsewhere: true })).text;
  return {
    ...community,
    service: chat.service!,
    setup,
    outside,
    status: () => outside("challenge-admin status"),
    posts: () => chat.channelTexts().filter((text) => text.includes("Closes")).length,
  };
}

describe.each(SERVICES)("on %s", (_, createDriver) => {
  test("a schedule is removed from another channel by a mention, a name, an id or a suggestion", async () => {
    const { service, setup, outside, status, suggest } = await scheduled(createDriver);
    expect(await status()).toContain(`/challenge-admin remove ${service.channelId}`);
    expect(await suggest("challenge-admin remove", "channel", "#gen")).toEqual([
      { label: expect.stringMatching(/^#general · .*09:00/), value: service.channelId },
    ]);
    expect(await outside("challenge-admin remove", { channel: "#random" })).toContain("has no schedule");
    for (const channel of [service.mention, "#general", "General", service.channelId]) {
      await setup();
      expect(await outside("challenge-admin remove", { channel }), channel).toContain("Removed the schedule");
      expect(await status()).not.toContain("Next post");
    }
  });

  test("a deleted channel's round closes at once, its schedule ends, and points stay", async () => {
    const { service, solve, outside, status, tickAt } = await scheduled(createDriver);
    await solve("kit");
    await service.cause("delete channel");
    await expect.poll(status).toContain("The channel was deleted");
    await tickAt("2027-03-11T09:00:00Z");
    expect(await status()).not.toMatch(/Open round|Next post/);
    expect(await outside("leaderboard")).toContain(`1. kit · ${POINTS} points`);
    expect(await outside("challenge-admin remove", { channel: service.channelId })).toContain("Cleared");
    expect(await status()).not.toContain("deleted");
    expect(service.takeRejections().join()).not.toMatch(/POST|postMessage/);
  });

  test("a channel that was deleted unheard of has no round open once its post has failed", async () => {
    const { service, outside, status, tickAt } = await scheduled(createDriver);
    await service.cause("delete channel", { unheard: true });
    await tickAt("2027-03-10T09:00:00Z");
    expect(await status()).toContain("deleted");
    expect(await status()).not.toContain("Open round");
    await outside("challenge-admin remove", { channel: service.channelId });
    expect(await status()).not.toMatch(/deleted|Next post/);
    expect(service.takeRejections().join()).toMatch(/Unknown Channel|channel_not_found/);
  });

  test("removing the bot closes the round and pauses the schedule, which resumes as it was", async () => {
    const { chat, service, status, tickAt, posts } = await scheduled(createDriver);
    await service.cause("remove bot");
    service.readmit();
    await expect.poll(status).toMatch(/Paused[^]*The bot was removed from the server or workspace/);
    expect(await status()).not.toContain("Open round");
    await chat.run("challenge-admin resume", { as: "ada" });
    expect(await status()).not.toContain("was removed");
    await tickAt("2027-03-10T09:00:00Z");
    expect(posts()).toBe(2);
    service.takeRejections();
  });

  test.each(["shut bot out", "remove bot"] as const)(
    "after an unheard '%s' no round stays open, and posting heals by itself",
    async (mishap) => {
      const { service, status, tickAt, posts } = await scheduled(createDriver);
      await service.cause(mishap, { unheard: true });
      await tickAt("2027-03-10T09:00:00Z");
      service.readmit();
      expect(await status()).toMatch(/Next post[^]*goes on trying[^]*No round is open/);
      await tickAt("2027-03-11T09:00:00Z");
      expect(posts()).toBe(2);
      expect(await status()).toContain("Open round");
      expect(await status()).not.toContain("goes on trying");
      expect(service.takeRejections().join()).toMatch(/Missing Access|channel_not_found|account_inactive/);
    },
  );

  test("an outage, a stale event or the loss of another channel stops nothing", async () => {
    const { service, status, restart } = await scheduled(createDriver);
    await service.falseAlarm();
    // An answer shows that the events have arrived, and stopping waits for what they set off.
    await status();
    await restart();
    expect(await status()).toMatch(/Next post[^]*Open round/);
  });
});

test.each([true, false])("an archived Slack channel's schedule ends (unheard: %s)", async (unheard) => {
  const { service, status, tickAt } = await scheduled(createSlackDriver);
  await service.cause("archive channel", { unheard });
  if (unheard) await tickAt("2027-03-10T09:00:00Z");
  await expect.poll(status).toContain("The channel was archived");
  expect(await status()).not.toMatch(/Open round|Next post/);
  expect(service.takeRejections()).toHaveLength(Number(unheard));
});

test("removing the bot from a Slack channel pauses its schedule", async () => {
  const { service, status } = await scheduled(createSlackDriver);
  await service.cause("shut bot out");
  service.readmit();
  await expect.poll(status).toMatch(/Paused[^]*removed from the channel[^]*No round is open/);
});
