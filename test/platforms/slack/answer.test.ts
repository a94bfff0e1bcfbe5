import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import type { Reply } from "../../../src/chat/view.js";
import { Refusal } from "../../../src/game/refusal.js";
import { isFileHost } from "../../../src/platforms/slack/files.js";
import {
  buttonPress,
  type FieldValue,
  modalSubmission,
  renaming,
  slashCommand,
} from "../../fakes/slack/people.js";
import { CHANNEL, TEAM } from "../../fakes/slack/workspace.js";
import { answering, connected, inParts, KIT, saying } from "./harness.js";

const FORM: Reply = {
  kind: "form",
  form: {
    title: "Submit",
    invocation: { command: "submit", options: { challenge: "go-once" } },
    fields: [
      { kind: "code", option: "code", label: "Code", values: ["x".repeat(3001), "starter"] },
      { kind: "file", option: "file", label: "File" },
      { kind: "choice", option: "language", label: "Language", choices: [{ label: "Go", value: "go" }] },
    ],
  },
};

async function sendForm(values: Record<string, FieldValue>, reply = answering("Judging")) {
  const chat = await connected(({ via }) => (via === "form" ? reply : FORM));
  await chat.slack.send(slashCommand(chat.slack, KIT, "/submit"));
  const { view } = await chat.slack.until(() => chat.slack.modals[0]);
  const ack = await chat.slack.send(modalSubmission(chat.slack, KIT, view, values));
  return { ...chat, view, ack, request: chat.requests[1]! };
}

test("a slash command reaches the bot as typed, and only its sender sees the answer", async () => {
  const { slack, requests, texts, output } = await connected();
  await slack.send(
    slashCommand(slack, KIT, "/submit", "```\nif a &lt; b:\n    <http://job.run|job.run>()\n```"),
  );
  expect(requests).toMatchObject([
    {
      command: "submit",
      options: { code: "```\nif a < b:\n    job.run()\n```" },
      via: "command",
      origin: { platform: "slack", communityId: TEAM.id, channelId: CHANNEL, userId: KIT, userName: "kit" },
    },
  ]);
  expect(texts()).toEqual(["Hello"]);
  expect(slack.messages[0]).toMatchObject({ via: "ack", to: KIT });
  expect(output.join()).not.toMatch(/job\.run|xoxb|xapp|respond/);
});

test("words that mean nothing get a sentence, and do not reach the bot", async () => {
  const { slack, requests, texts } = await connected();
  await slack.send(slashCommand(slack, KIT, "/challenge", "tomorrow"));
  expect(requests).toEqual([]);
  expect(texts()).toEqual([expect.stringContaining("today")]);
});

test("a slow bot is acknowledged in time, and its verdict does not overtake its answer", async () => {
  let finish = (_reply: Reply) => {};
  const { slack, requests, follow, texts } = await connected(
    () => new Promise((resolve) => (finish = resolve)),
  );
  expect(await slack.send(slashCommand(slack, KIT, "/submit", "x = 1"))).toEqual({});
  const verdict = follow(requests[0]!, saying("Accepted"));
  finish(answering("Judging"));
  await verdict;
  expect(texts()).toEqual(["Judging", "Accepted"]);
  expect(slack.rejections).toEqual([]);
});

test("an answer whose socket has gone still arrives", async () => {
  const { slack, texts } = await connected(async () => {
    slack.faults.set("apps.connections.open", [500, 500, 500, 500]);
    slack.dropSockets();
    await expect.poll(() => slack.faults.get("apps.connections.open")?.length).toBeLessThan(4);
    return answering("Judging");
  });
  void slack.send(slashCommand(slack, KIT, "/submit", "x = 1"));
  await slack.until(() => slack.messages[0]);
  expect(texts()).toEqual(["Judging"]);
});

test("a repeated event has the same request id, and the same words typed again do not", async () => {
  const { slack, requests } = await connected();
  const first = slashCommand(slack, KIT, "/submit", "x = 1");
  for (const each of [first, first, slashCommand(slack, KIT, "/submit", "x = 1")]) await slack.send(each);
  expect(requests.map(({ id }) => id === requests[0]?.id)).toEqual([true, true, false]);
});

test("an envelope that asks nothing of the bot is still acknowledged", async () => {
  const { slack, requests } = await connected();
  const from = { user: KIT, channel: CHANNEL };
  const shortcut = { type: "shortcut", callback_id: "x", user: { id: KIT } };
  expect(await slack.send({ ...from, type: "interactive", payload: shortcut })).toEqual({});
  expect(
    await slack.send({ ...from, type: "events_api", payload: { event: { type: "app_home_opened" } } }),
  ).toEqual({});
  expect(requests).toEqual([]);
});

test("a command with no trigger, response URL or name is answered all the same", async () => {
  const { slack, requests, follow, routes } = await connected();
  const payload = { command: "/submit", team_id: TEAM.id, channel_id: CHANNEL, user_id: KIT };
  await slack.send({ type: "slash_commands", user: KIT, channel: CHANNEL, payload });
  await follow(requests[0]!, saying("Accepted"));
  expect(routes()).toEqual(["ack", "ephemeral"]);
});

test("a button on a public post runs its command, and is answered in private", async () => {
  const { slack, requests, messenger } = await connected();
  const invocation = { command: "challenge hint", options: { challenge: "go-once" } };
  const view = { ...saying("Today"), buttons: [{ label: "Hint", invocation }] };
  await messenger.post({ communityId: TEAM.id, channelId: CHANNEL, key: "k", view });
  await slack.send(buttonPress(slack, KIT, slack.messages[0]!, "Hint"));
  expect(await slack.until(() => slack.messages[1])).toMatchObject({ to: KIT });
  expect(requests).toMatchObject([{ ...invocation, via: "button" }]);
});

test("only admins and owners of this workspace count as admins", async () => {
  const { slack, requests } = await connected();
  slack.users.set("U0OWNER", { is_owner: true }).set("U0GUEST", { is_admin: true, team_id: "T0OTHER" });
  slack.users.set("U0RIVAL", { enterprise_user: { enterprise_id: "E0RIVAL", is_admin: true } });
  for (const user of ["U0ADA", "U0OWNER", KIT, "U0GUEST", "U0RIVAL"])
    await slack.send(slashCommand(slack, user, "/submit"));
  expect(await Promise.all(requests.map(({ origin }) => origin.isAdmin()))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("a form opens with the first value that fits, and comes back untouched in its channel", async () => {
  const code = "\tx := &lt;\n  y\n";
  const { slack, view, request } = await sendForm({ code, language: "go" });
  expect(view.blocks[0].element.initial_value).toBe("starter");
  expect(request.options).toEqual({ challenge: "go-once", code, language: "go" });
  expect(await slack.until(() => slack.messages[0])).toMatchObject({
    channel: CHANNEL,
    to: KIT,
    via: "response_url",
  });
  expect(slack.rejections).toEqual([]);
});

test("a refused form stays open, with the reason under its field", async () => {
  const { ack } = await sendForm(
    { code: "?" },
    { kind: "view", view: { ...saying("That is not Go."), tone: "bad" } },
  );
  expect(ack).toEqual({ response_action: "errors", errors: { code: "That is not Go." } });
});

test("a form that answers a form takes its place", async () => {
  const { slack } = await sendForm({}, FORM);
  expect(slack.modals).toHaveLength(2);
});

test("a form that is too late to open says so", async () => {
  const { slack, texts } = await connected(() => FORM);
  const command = slashCommand(slack, KIT, "/submit");
  slack.clockAheadMs = 4000;
  await slack.send(command);
  await slack.until(() => slack.messages[0]);
  expect(texts()).toEqual([expect.stringContaining("did not open the form")]);
});

test("a form's file is downloaded with the bot token, up to the limit", async () => {
  const bytes = new TextEncoder().encode("package main");
  const { request } = await sendForm({ file: { name: "a.go", bytes } });
  expect(request.file).toMatchObject({ name: "a.go", size: 12 });
  expect(await request.file?.download(12)).toEqual(bytes);
  await expect(request.file?.download(11)).rejects.toThrow(Refusal);
});

test("a form's file that comes back as a sign-in page is refused, but one's own HTML is not", async () => {
  const bytes = new TextEncoder().encode("<html></html>");
  const own = await sendForm({ file: { name: "a.go", bytes } });
  expect(await own.request.file?.download(500_000)).toEqual(bytes);
  const { request } = await sendForm({ file: { name: "a.go", bytes, signIn: "page" } });
  await expect(request.file?.download(500_000)).rejects.toThrow("paste the code instead");
});

test("a file on another host is refused without a request", async () => {
  let asked = 0;
  const other = createServer((_request, response) => response.end(`${++asked}`));
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void other.close());
  const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}/a.go`;
  const { request } = await sendForm({ file: { name: "a.go", bytes: Uint8Array.of(1), url } });
  await expect(request.file?.download(100)).rejects.toThrow(Refusal);
  expect(asked).toBe(0);
});

test("Slack's file host is known by its whole origin", () => {
  const addresses = [
    "https://files.slack.com/a",
    "http://files.slack.com/a",
    "https://files.slack.com.a.test/a",
  ];
  expect(addresses.map((address) => isFileHost(new URL(address), undefined))).toEqual([true, false, false]);
});

test("a long answer goes on as ephemeral messages once its response URL is spent", async () => {
  const { slack, routes } = await connected(() => ({ kind: "view", view: inParts(7) }));
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  await slack.until(() => slack.messages[6]);
  expect(routes()).toEqual([...Array(5).fill("response_url"), "ephemeral", "ephemeral"]);
  expect(slack.rejections).toEqual([]);
});

test("a button that runs its answer's own command replaces that answer, and no other does", async () => {
  const button = (label: string, command: string) => ({ label, invocation: { command, options: {} } });
  const view = { ...saying("Page"), buttons: [button("Next", "challenge today"), button("Other", "submit")] };
  const { slack } = await connected(() => ({ kind: "view", view }));
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  for (const [index, label] of ["Next", "Next", "Other"].entries()) {
    await slack.send(buttonPress(slack, KIT, slack.messages[index]!, label));
    await slack.until(() => slack.messages[index + 1]);
  }
  const [first, second] = slack.messages.map(({ ts }) => ts);
  expect(slack.messages.map(({ replaces }) => replaces)).toEqual([undefined, first, second, undefined]);
});

test("a person has their display name on every route, looked up once and following a change", async () => {
  const { slack, requests } = await connected(({ via }) => (via === "form" ? answering("Judging") : FORM));
  slack.users.set(KIT, { name: "kit", profile: { display_name: "", real_name: "Kit Ōno" } });
  await slack.send(slashCommand(slack, KIT, "/submit"));
  await requests[0]?.origin.lateName;
  await slack.send(modalSubmission(slack, KIT, (await slack.until(() => slack.modals[0])).view, {}));
  await slack.send(renaming(slack, KIT, "キット"));
  await slack.send(slashCommand(slack, KIT, "/submit"));
  expect(await requests[0]?.origin.lateName).toBe("Kit Ōno");
  expect(requests.map(({ origin }) => origin.userName)).toEqual(["kit", "Kit Ōno", "キット"]);
  expect(slack.calls.filter((name) => name === "users.info")).toHaveLength(1);
});

test("a crowd's names are each looked up once, behind their submissions", async () => {
  const { slack, requests } = await connected();
  const people = Array.from({ length: 8 }, (_, n) => `U0CROWD${n}`);
  for (const id of people)
    slack.users.set(id, { name: "handle", profile: { display_name: `Name of ${id}` } });
  const asked = () => slack.calls.filter((name) => name === "users.info").length;
  await Promise.all([...people, ...people].map((id) => slack.send(slashCommand(slack, id, "/submit"))));
  const names = await Promise.all(requests.map(async ({ origin }) => origin.lateName ?? origin.userName));
  expect(names).toEqual(requests.map(({ origin }) => `Name of ${origin.userId}`));
  expect(asked()).toBe(8);
});

test("any first command but /submit waits for the name", async () => {
  const { slack, requests } = await connected();
  slack.users.set(KIT, { name: "kit", profile: { display_name: "Kit Ōno" } });
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  expect(requests[0]?.origin.userName).toBe("Kit Ōno");
});

test("a button whose options do not fit in an id is left out of an answer that is still given", async () => {
  const button = (challenge) => ({ label: "Go", invocation: { command: "submit", options: { challenge } } });
  const view = { ...saying("Hello"), buttons: [button("x".repeat(100)), button("go-once")] };
  const { slack, texts } = await connected(() => ({ kind: "view", view }));
  await slack.send(slashCommand(slack, KIT, "/challenge", "today"));
  expect(texts()).toEqual([expect.stringContaining("Hello")]);
  expect(JSON.stringify(slack.messages[0]).match(/"button"/g)).toHaveLength(1);
});

test("the handle stands in for a name that cannot be looked up", async () => {
  const { slack, requests } = await connected();
  slack.faults.set("users.info", [500]);
  await slack.send(slashCommand(slack, KIT, "/submit"));
  expect(requests[0]?.origin.userName).toBe("kit");
});

test("an organiser's mention reaches the bot as an id", async () => {
  const { slack, requests } = await connected();
  await slack.send(slashCommand(slack, "U0ADA", "/forget", `<@${KIT}|kit>`));
  expect(requests[0]?.options).toEqual({ person: KIT });
});
