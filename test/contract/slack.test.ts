import { subscribe } from "node:diagnostics_channel";
import { describe, expect, test } from "vitest";
import { driveSlack } from "../fakes/slack/driver.js";
import {
  buttonPress,
  event,
  type Interaction,
  messageShortcut,
  slashCommand,
} from "../fakes/slack/people.js";
import { filesIn, readMessage } from "../fakes/slack/reading.js";
import { startSlackServer } from "../fakes/slack/server.js";
import { BOT_USER, CHANNEL, OTHER_CHANNEL, type Workspace } from "../fakes/slack/workspace.js";
import { openRound } from "./community.js";
import { challenge, fenced, POINTS, RIGHT } from "./samples.js";

const [ADA, KIT, NOOR] = ["U0ADA", "U0KIT", "U0NOOR"];
const GRID = { enterprise_id: "E0ORG" };
const children = [];
subscribe("child_process", ({ process }: any) => void children.push(process));

/** An open round, with the server at hand for what only Slack does. */
async function openOnSlack(settings: Partial<Workspace> = {}) {
  const slack = Object.assign(await startSlackServer(), settings);
  const community = await openRound(async () => driveSlack(slack));
  /** Gives the answer's text. `changes` are laid over the payload. */
  async function send(interaction: Interaction, changes = {}) {
    const from = slack.messages.length;
    await slack.send({ ...interaction, payload: { ...interaction.payload, ...changes } });
    const answer = await slack.until(() =>
      slack.messages.slice(from).find(({ to }) => to === interaction.user),
    );
    return readMessage(answer.body);
  }
  return { ...community, slack, send };
}

test("at Slack's real delays a player solves, and the board's text comes first and then gains its picture", async () => {
  const { slack, chat, solve } = await openOnSlack({ slow: true, fileLag: 1 });
  await chat.run("team create", { as: "kit", options: { name: "Owls" } });
  expect((await solve("kit")).text).toContain(`+${POINTS} points`);
  for (const show of [() => chat.run("leaderboard", { as: "kit" }), () => chat.press("Teams", "kit")]) {
    const [messages, calls] = [slack.messages.length, slack.calls.length];
    await show();
    const [text, whole, ...more] = slack.messages.slice(messages);
    const order = slack.calls.slice(calls);
    expect(order.indexOf("response_url")).toBeLessThan(order.indexOf("files.info"));
    expect([filesIn(text!.body).length, filesIn(whole!.body).length, more]).toEqual([0, 1, []]);
    expect([whole!.replaces, readMessage(whole!.body)]).toEqual([text!.ts, readMessage(text!.body)]);
  }
});

test("while a picture is slow its command is acknowledged, and others are answered", async () => {
  const { slack, chat, solve, send } = await openOnSlack();
  await solve("kit");
  await chat.run("leaderboard", { as: "kit" });
  const painter = children.findLast(({ spawnargs }) => spawnargs.at(-1).endsWith("painter.ts"));
  const from = slack.messages.length;
  const board = () => slack.messages.slice(from).find(({ to }) => to === ADA);
  painter.kill("SIGSTOP");
  try {
    expect(await slack.send(slashCommand(slack, ADA, "/leaderboard"))).toEqual({});
    expect(await send(slashCommand(slack, NOOR, "/challenge", "today"))).toContain(challenge.title);
    expect(board()).toBeUndefined();
  } finally {
    painter.kill("SIGCONT");
  }
  expect(readMessage((await slack.until(board)).body)).toContain("Leaderboard");
});

test("setup and post are refused in a direct message, with one person or several", async () => {
  const { slack, send, tickAt } = await openOnSlack();
  slack.channels.set("C0GROUP", { name: "mpdm-ada--kit--noor-1", member: false, private: true });
  for (const channel of ["D0ADA", "C0GROUP"]) {
    for (const words of ["setup", "setup 09:00", "post"]) {
      expect(await send(slashCommand(slack, ADA, "/challenge-admin", words, channel))).toMatch(
        /^Rounds cannot be posted in a direct message; use \/challenge-admin \w+ in the channel/,
      );
    }
  }
  await tickAt("2027-03-10T09:00:00Z");
  expect(slack.modals).toEqual([]);
  expect(slack.calls.filter((name) => name === "chat.postMessage")).toHaveLength(2);
});

test("a file that the bot may not read is never judged, and its sender is pointed to the form", async () => {
  const { slack, send, judged, idle } = await openOnSlack();
  const file = { name: "counter.py", size: RIGHT.length, url_private: `${slack.origin}/files/F0SHUT` };
  for (const [signIn, shared] of [
    ["page", file],
    ["redirect", file],
    [undefined, { id: "F0SHUT", file_access: "check_file_info" }],
  ] as const) {
    slack.files.set("F0SHUT", { name: file.name, signIn });
    expect(await send(messageShortcut(slack, KIT, { files: [shared] }))).toBe(
      "Slack does not let the bot read that file; type /submit and attach it in the form.",
    );
  }
  await idle();
  expect(judged).toEqual([]);
});

test("a name outlives a failed look-up, and a handle lasts only until the name is known", async () => {
  const { slack, chat, solve, restart } = await openOnSlack();
  const board = async () => (await chat.run("leaderboard", { as: "ada" })).text;
  slack.users.set(KIT, { name: "k.ono", profile: { display_name: "Kit Ōno" } });
  slack.faults.set("users.info", [500]);
  await solve("kit");
  expect(await board()).toContain("1. k.ono");
  await chat.run("challenge help", { as: "kit" });
  await restart();
  slack.faults.set("users.info", [500]);
  await chat.run("challenge help", { as: "kit" });
  expect(await board()).toContain("1. Kit Ōno");
});

describe("on Enterprise Grid", () => {
  test("one workspace is one community, whichever team a payload names", async () => {
    const { slack, chat, send, solve, idle } = await openOnSlack({ grid: GRID });
    await solve("kit");
    const hint = buttonPress(slack, NOOR, slack.messages.find(({ via }) => via === "post")!, "Hint");
    await send(hint, { team: null, enterprise: { id: "E0ORG" }, user: { id: NOOR, team_id: "T0THIRD" } });
    await send(slashCommand(slack, NOOR, "/submit", fenced(RIGHT)), { team_id: "T0SISTER" });
    expect((await chat.nextVerdict("noor")).text).toContain("after 1 hint");
    await idle();
    const elsewhere = slashCommand(slack, ADA, "/leaderboard", "", OTHER_CHANNEL);
    expect(await send(elsewhere, { team_id: "T0SISTER" })).toMatch(/1\. kit[^]*2\. noor/);
  });

  test("a channel's loss is heard, whichever team the event names", async () => {
    const { slack, chat, restart } = await openOnSlack({ grid: GRID });
    const archived = event(BOT_USER, { type: "channel_archive", channel: CHANNEL });
    await slack.send({ ...archived, payload: { ...archived.payload, team_id: "T0SISTER" } });
    await restart();
    const { text } = await chat.run("challenge-admin status", { as: "ada", elsewhere: true });
    expect(text).toContain("archived");
  });

  test("what was stored under each payload's own team is kept, and its channel stays with it", async () => {
    const { slack, chat, send, solve, restart, idle } = await openOnSlack();
    const fromSister = (user: string, command: string, words: string) =>
      send(slashCommand(slack, user, command, words, OTHER_CHANNEL), { team_id: "T0SISTER" });
    await solve("kit");
    slack.users.set("U0SAM", { name: "sam", is_admin: true, team_id: "T0SISTER" });
    await fromSister("U0SAM", "/challenge-admin", `post ${challenge.id}`);
    await fromSister(NOOR, "/submit", fenced(RIGHT));
    await chat.nextVerdict("noor");
    await idle();

    slack.grid = GRID;
    await restart();
    expect((await chat.run("leaderboard", { as: "ada" })).text).toContain(`1. kit · ${POINTS} points`);
    const { text } = await chat.run("leaderboard", { as: "ada", elsewhere: true });
    expect(text).toContain(`1. noor · ${POINTS} points`);
  });
});
