import { expect, test } from "vitest";
import { messageShortcut } from "../../fakes/slack/people.js";
import type { Json } from "../../fakes/slack/reading.js";
import { connected, KIT } from "./harness.js";

async function submit(message: Json) {
  const chat = await connected();
  await chat.slack.send(messageShortcut(chat.slack, KIT, message));
  expect(await chat.slack.until(() => chat.slack.messages[0])).toMatchObject({ to: KIT });
  return { ...chat, request: chat.requests[0] };
}

test("a message's code block is submitted as typed, without the words around it", async () => {
  const elements = [
    { type: "rich_text_section", elements: [{ type: "text", text: "Mine:" }] },
    {
      type: "rich_text_preformatted",
      elements: [
        { type: "text", text: 'py\nif a < "&amp;":\n\t' },
        { type: "link", url: "http://job.run", text: "job.run" },
      ],
    },
  ];
  const { request } = await submit({ text: "garbled", blocks: [{ type: "rich_text", elements }] });
  expect(request).toMatchObject({ command: "submit", via: "message" });
  expect(request?.options).toEqual({ code: '```py\nif a < "&amp;":\n\tjob.run\n```' });
});

test("a message's snippet is submitted rather than its screenshot", async () => {
  const { request } = await submit({ text: "Mine", files: [{ name: "a.png" }, { name: "a.go", size: 7 }] });
  expect(request?.file).toMatchObject({ name: "a.go", size: 7 });
  expect(request?.options).toEqual({});
});

test("a message with neither is submitted whole", async () => {
  expect((await submit({ text: "x = a &lt; b" })).request?.options).toEqual({ code: "x = a < b" });
});

test("somebody else's message is refused", async () => {
  const { requests, texts } = await submit({ user: "U0NOOR", text: "x = 1" });
  expect([requests, texts()]).toEqual([[], ["You can submit only your own messages."]]);
});
