import { expect, test } from "vitest";
import type { Request } from "../../../src/chat/request.js";
import type { Reply } from "../../../src/chat/view.js";
import { homeOpened, modalSubmission, viewButtonPress } from "../../fakes/slack/people.js";
import { buttonsIn, readMessage } from "../../fakes/slack/reading.js";
import { answering, connected, inParts, KIT, saying } from "./harness.js";

const buttons = ["hint", "submit"].map((command) => ({
  label: command,
  invocation: { command, options: {} },
}));

function handle({ command, via }: Request): Reply {
  if (command === "hint") return { kind: "view", view: { ...saying("A hint"), buttons } };
  if (via === "form") return answering("Judging");
  const fields = [{ kind: "code" as const, option: "code", label: "Code", values: [] }];
  return { kind: "form", form: { title: "Submit", invocation: { command, options: {} }, fields } };
}

async function atHome() {
  let news = "Unsolved";
  const chat = await connected(handle, {
    home: ({ userName }) => ({ ...saying(`${userName}: ${news}`), buttons }),
  });
  await chat.slack.send(homeOpened(KIT));
  const { view } = await chat.slack.until(() => chat.slack.homes[0]);
  async function homeSays(words: string, act: () => Promise<unknown>) {
    news = words;
    await act();
    await chat.slack.until(() => readMessage(chat.slack.homes.at(-1)!.view) === `kit: ${words}`);
  }
  return { ...chat, view, homeSays };
}

test("a button on the Home tab answers in a dialog, and the tab is drawn again", async () => {
  const { slack, view, homeSays } = await atHome();
  expect(readMessage(view)).toBe("kit: Unsolved");
  await homeSays("One hint", () => slack.send(viewButtonPress(slack, KIT, view, "hint")));
  expect(slack.modals.map((modal) => readMessage(modal.view))).toEqual(["A hint"]);
  expect([slack.messages, slack.rejections]).toEqual([[], []]);
});

test("a form takes the dialog's place, and its verdict comes by direct message", async () => {
  const { slack, view, requests, follow, homeSays, routes, texts } = await atHome();
  await slack.send(viewButtonPress(slack, KIT, view, "hint"));
  const dialog = (await slack.until(() => slack.modals[0])).view;
  await slack.send(viewButtonPress(slack, KIT, dialog, "submit"));
  const form = (await slack.until(() => slack.modals[1])).view;
  expect(form.id).toBe(dialog.id);
  await slack.send(modalSubmission(slack, KIT, form, { code: "x = 1" }));
  await homeSays("Solved", () => follow(requests.at(-1)!, saying("Accepted")));
  expect(texts()).toEqual(["Judging", "Accepted"]);
  expect([routes(), slack.rejections]).toEqual([["dm", "dm"], []]);
});

test("an answer too late for a dialog comes by direct message", async () => {
  const { slack, view } = await atHome();
  const press = viewButtonPress(slack, KIT, view, "hint");
  slack.clockAheadMs = 4000;
  await slack.send(press);
  expect(await slack.until(() => slack.messages[0])).toMatchObject({ via: "dm", to: KIT });
});

test("a Home tab over the limit is cut, and keeps its buttons", async () => {
  const { slack } = await connected(handle, { home: () => ({ ...inParts(3), buttons }) });
  await slack.send(homeOpened(KIT));
  const { view } = await slack.until(() => slack.homes[0]);
  expect(readMessage(view)).toContain("does not fit");
  expect(buttonsIn(view)).toHaveLength(2);
});
