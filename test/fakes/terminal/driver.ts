import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { createTerminal } from "../../../src/platforms/terminal/connection.js";
import type { Action, ChatDriverFactory, Person, Seen } from "../chat-driver.js";

const PEOPLE: Person[] = ["ada", "kit", "noor"];
const BUTTON = /^ {2}(\/\S+(?: \S+)*)\s{2,}(\S.*)$/gm;

type Kind = "answer" | "verdict" | "post";

/** Each person types at a terminal of their own, and all the terminals serve one bot. */
export const createTerminalDriver: ChatDriverFactory = async () => {
  const folder = mkdtempSync(join(tmpdir(), "whetstone-terminal-"));
  const speaking = new AsyncLocalStorage<Kind>();
  const printed = new EventEmitter();
  const screens: { person: Person; kind: Kind; text: string; taken?: boolean }[] = [];
  const keyboards = new Map<Person, PassThrough>();

  function open(person: Person) {
    const input = new PassThrough();
    keyboards.set(person, input);
    const output = new Writable({
      write(chunk, _, done) {
        screens.push({ person, kind: speaking.getStore() ?? "answer", text: String(chunk).trimEnd() });
        printed.emit("message");
        done();
      },
    });
    return createTerminal({ input, output, user: person, downloads: folder });
  }

  async function take(person: Person, kind: Kind): Promise<Seen> {
    for (;;) {
      const message = screens.find((each) => each.person === person && each.kind === kind && !each.taken);
      if (message) {
        message.taken = true;
        return { text: message.text, buttons: Array.from(message.text.matchAll(BUTTON), (row) => row[2]!) };
      }
      await once(printed, "message");
    }
  }

  function type(person: Person, text: string) {
    keyboards.get(person)!.write(`${text}\n`);
    return take(person, "answer");
  }

  function pathOf({ file }: Action) {
    if (!file) return undefined;
    writeFileSync(join(folder, file.name), file.bytes);
    return join(folder, file.name);
  }

  return {
    platform: "terminal",
    connect() {
      const terminals = { ada: open("ada"), kit: open("kit"), noor: open("noor") };
      return {
        messenger: {
          post: (post) => speaking.run("post", () => terminals.ada.messenger.post(post)),
          reply: (reply) =>
            speaking.run("verdict", () => terminals[reply.userId as Person].messenger.reply(reply)),
        },
        async start(bot) {
          for (const person of PEOPLE) {
            await terminals[person].start(bot);
            void terminals[person].converse({ greet: false, idle: async () => {} });
          }
        },
        async stop() {
          for (const person of PEOPLE) await terminals[person].stop();
        },
      };
    },
    run(command, action) {
      const { code, ...options } = action.options ?? {};
      const named = Object.entries(options).map(([name, value]) => `${name}:${value}`);
      return type(action.as, [`/${command}`, ...named, pathOf(action) ?? code ?? ""].join(" "));
    },
    fillForm(command, action) {
      const { code, ...options } = action.options ?? {};
      const block = code === undefined || code.startsWith("```") ? code : `\`\`\`\n${code}\n\`\`\``;
      return type(action.as, `/${command}\n${pathOf(action) ?? block ?? Object.values(options).join("\n")}`);
    },
    press(label, as) {
      const visible = screens.filter(({ person, kind }) => person === as || kind === "post");
      const row = visible
        .flatMap(({ text }) => [...text.matchAll(BUTTON)])
        .findLast((each) => each[2] === label);
      if (!row) throw new Error(`${as} sees no button labelled ${label}`);
      return type(as, row[1]!);
    },
    nextVerdict: (to) => take(to, "verdict"),
    nextPost: () => take("ada", "post"),
    channelTexts: () => screens.filter(({ kind }) => kind === "post").map(({ text }) => text),
    // A terminal's way of being misused is a control character, and its only way to notify is the bell.
    rejections: () => screens.map(({ text }) => text).filter((text) => /(?![\n\t])\p{Cc}/u.test(text)),
    pings: () => screens.map(({ text }) => text).filter((text) => text.includes("\u0007")),
    close: async () => rmSync(folder, { recursive: true, force: true }),
  };
};
