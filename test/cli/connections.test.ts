import { expect, onTestFinished, test } from "vitest";
import { MEMBERS } from "../fakes/discord/driver.js";
import { startFakeDiscord } from "../fakes/discord/server.js";
import { startProxy } from "../fakes/proxy.js";
import { event, slashCommand } from "../fakes/slack/people.js";
import { startSlackServer } from "../fakes/slack/server.js";
import { BOT_USER } from "../fakes/slack/workspace.js";
import { whetstone } from "../support/executable.js";
import { freePort } from "../support/postgres-cluster.js";

async function bothPlatforms() {
  const [discord, slack] = await Promise.all([startFakeDiscord(), startSlackServer()]);
  onTestFinished(() => discord.close());
  onTestFinished(() => slack.close());
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    SLACK_BOT_TOKEN: slack.tokens.botToken,
    SLACK_APP_TOKEN: slack.tokens.appToken,
    SLACK_API_URL: slack.tokens.apiUrl,
  };
  return { discord, slack, env };
}

async function started(env: object) {
  const running = whetstone(["start"], { env });
  onTestFinished(() => void running.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    running.stdout.on("data", (chunk) => String(chunk).includes("Whetstone is ready") && resolve(true));
    void running.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { running };
}

test("an outage fails /readyz alone and passes, but close code 4004 ends the process in good order", async () => {
  const { discord, slack, env } = await bothPlatforms();
  const port = await freePort();
  const { running } = await started({ ...env, WHETSTONE_HTTP_PORT: String(port) });
  const get = (path) =>
    fetch(`http://127.0.0.1:${port}${path}`).then(
      async (answer) => `${answer.status} ${await answer.text()}`,
    );
  const ready = () => expect.poll(() => get("/readyz"));
  expect(await get("/readyz")).toBe("200 ok\n");

  discord.closeGateway(4000);
  slack.faults.set("apps.connections.open", Array(100).fill(503));
  slack.dropSockets();
  await ready().toMatch(/^503 .*discord is down.\n.*slack is down/);
  expect(await get("/healthz")).toBe("200 ok\n");
  discord.closeGateway();
  slack.faults.clear();
  await ready().toBe("200 ok\n");

  discord.closeGateway(4004);
  const { exitCode, stderr } = await running;
  expect(exitCode).toBe(1);
  expect(stderr.split("\n").at(-1)).toMatch(/4004.*DISCORD_TOKEN: reset the token/);
  expect(stderr).not.toMatch(/did not stop cleanly|Unhandled/);
});

test("an uninstalled Slack app ends the process, with the cure", async () => {
  const { slack, env } = await bothPlatforms();
  const { running } = await started(env);
  slack.uninstalled = true;
  await slack.send(event(BOT_USER, { type: "app_uninstalled" }));
  const { exitCode, stderr } = await running;
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(/^Slack refused SLACK_BOT_TOKEN \(account_inactive\); copy/m);
  expect(stderr).not.toMatch(/did not stop cleanly|Unhandled|was lost/);
});

test("both platforms are served through the proxy, whose password is never shown", async () => {
  const { discord, slack, env } = await bothPlatforms();
  const proxy = await startProxy();
  const { running } = await started({ ...env, http_proxy: proxy.url, WHETSTONE_LOG_LEVEL: "debug" });
  discord.dropSockets();
  const asked = discord.command("leaderboard", { as: MEMBERS.kit });
  await slack.send(slashCommand(slack, "U0KIT", "/leaderboard"));
  await discord.until(() => asked.shown[0]);
  await slack.until(() => slack.messages[0]);
  running.kill();
  const { exitCode, stdout, stderr } = await running;
  expect([exitCode, proxy.bypasses]).toEqual([0, []]);
  expect(stdout + stderr).not.toContain("s3cret");
});

test("doctor checks tokens through the proxy, names its refusal, and goes round it for NO_PROXY", async () => {
  const { discord, env } = await bothPlatforms();
  const proxy = await startProxy();
  const { stdout } = await whetstone(["doctor"], {
    env: { ...env, HTTP_PROXY: proxy.url.replace("kit", "noor"), NO_PROXY: new URL(discord.origin).host },
  });
  expect(stdout).toMatch(/^ok +Discord/m);
  expect(stdout).toMatch(/^FAIL +Slack.*the proxy 127.0.0.1:\d+ \(HTTP_PROXY\) wants a valid user:password/m);
  expect(stdout).not.toContain("s3cret");
  expect(new Set(proxy.bypasses)).toEqual(new Set([Number(new URL(discord.origin).port)]));
});
