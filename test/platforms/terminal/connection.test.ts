import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { expect, test } from "vitest";
import type { Request } from "../../../src/chat/request.js";
import type { Reply, View } from "../../../src/chat/view.js";
import { createTerminal } from "../../../src/platforms/terminal/connection.js";
import { scratch } from "../../support/scratch.js";
import { SAMPLE_COMMANDS } from "../sample-commands.js";

const BLOCK = "```py\n\tx = 1\n\n/quit\n```";
const text = (words: string): View => ({ blocks: [{ kind: "text", spans: [words] }] });

/** Pipes the lines to a bot that answers with `view`, opens a form for a bare /submit, and judges late. */
async function converse(typed: string, view = text("Done."), screen = {}) {
  const output = Object.assign(new PassThrough(), screen);
  const downloads = scratch({ "starter.py": "mine" });
  const terminal = createTerminal({ input: Readable.from([typed]), output, user: "kit", downloads });
  const requests: Request[] = [];
  const handle = async (request: Request): Promise<Reply> => {
    requests.push(request);
    if (request.command !== "submit") return { kind: "view", view };
    if (!request.options.code && !request.file) {
      const fields = [{ kind: "code" as const, option: "code", label: "Code", values: [] }];
      return {
        kind: "form",
        form: { title: "Submit", invocation: { command: "submit", options: request.options }, fields },
      };
    }
    setImmediate(
      () =>
        void terminal.messenger.reply({
          ...request.origin,
          replyTo: request.replyTo,
          view: text("Verdict."),
        }),
    );
    return { kind: "view", view: text("Judging."), awaitsVerdict: true };
  };
  await terminal.start({
    slashCommands: SAMPLE_COMMANDS,
    handle,
    suggest: async () => [],
    home: async () => view,
    lose: async () => {},
  });
  await terminal.converse({ greet: false, idle: async () => {} });
  await terminal.stop();
  return { requests, shown: String(output.read()), downloads };
}

test("a piped line is read only after the last one's verdict", async () => {
  const { shown } = await converse("/submit x = 1\n/leaderboard");
  expect(shown).toBe("Judging.\n\nVerdict.\n\nDone.\n\n");
});

test.each([`/submit\n${BLOCK}`, `/submit\n\n${BLOCK}\n`, `/submit ${BLOCK}`, BLOCK])(
  "the block in %j arrives whole",
  async (typed) => {
    const { requests } = await converse(typed);
    expect(requests.at(-1)?.options).toEqual({ code: BLOCK });
  },
);

test.each([
  ["/submit DIR/a.py", {}],
  ["/submit bob DIR/a.py", { challenge: "bob" }],
  ["/submit go-once file:DIR/a.py py", { challenge: "go-once", language: "python" }],
  ["/submit bob DIR/my work/a.py", { challenge: "bob" }],
  ["/submit 'DIR/my work/a.py'", {}],
  ["/submit DIR/my\\ work/a.py", {}],
  ["/submit bob\nDIR/a.py", { challenge: "bob" }],
])("%j attaches the file", async (typed, options) => {
  const folder = scratch({ "a.py": "x = 1", "my work/a.py": "x = 1" });
  const { requests } = await converse(typed.replace("DIR", folder));
  expect(requests.at(-1)?.options).toEqual(options);
  expect(requests.at(-1)?.file).toMatchObject({ name: "a.py", size: 5 });
});

test.each([
  ["/submit missing.py", "There is no file missing.py."],
  ["/submit bob ./", "./ is not a file"],
  ["/submit", "There is no code to judge"],
  ["hello", "Commands begin with a slash"],
  ["/challenge", "needs one more word"],
])("%j is refused, and the next line is still answered", async (typed, message) => {
  const { shown } = await converse(`${typed}\n/leaderboard\n`);
  expect(shown).toContain(message);
  expect(shown).toMatch(/^[^\n]+\n\nDone\.\n\n$/);
});

test("nothing is read after /quit", async () => {
  expect((await converse("/quit\n/leaderboard")).requests).toEqual([]);
});

test("a button is shown as the command that presses it", async () => {
  const invocation = { command: "leaderboard", options: { board: "teams", page: "2" } };
  const view = { ...text("Board"), buttons: [{ label: "Next", invocation }] };
  const { shown, requests } = await converse("/leaderboard\n/leaderboard teams page:2", view);
  expect(shown).toContain("/leaderboard teams page:2  Next");
  expect(requests[1]).toMatchObject({ ...invocation, via: "button" });
});

test("a file from the bot is saved beside an earlier one of that name", async () => {
  const files = [{ name: "../starter.py", bytes: Buffer.from("theirs") }];
  const { shown, downloads } = await converse("/leaderboard", { blocks: [], files });
  expect(shown).toContain(join(downloads, "2-starter.py"));
  expect(readFileSync(join(downloads, "2-starter.py"), "utf8")).toBe("theirs");
  expect(readFileSync(join(downloads, "starter.py"), "utf8")).toBe("mine");
});

test("a solution's escape sequences never reach the screen", async () => {
  const { shown } = await converse("/leaderboard", { blocks: [{ kind: "code", text: "\u001b[2J\u202ehi" }] });
  expect(shown).toBe("    [2Jhi\n\n");
});

test("a screen gets colour, and Markdown wrapped to its width", async () => {
  const view: View = { blocks: [{ kind: "markdown", source: "## Task\n\n- one\n  two `a<b` four five" }] };
  const { shown } = await converse("/leaderboard", view, { columns: 16, hasColors: () => true });
  expect(shown).toBe("\u001b[1mTask\u001b[22m\n\n• one two \u001b[36ma<b\u001b[39m\n  four five\n\n");
});

test("a picture is saved, and its path shown under the text", async () => {
  const image = { kind: "image" as const, name: "board.png", png: Uint8Array.of(1, 2), alt: "Board" };
  const { shown, downloads } = await converse("/leaderboard", { blocks: [image, ...text("1. kit").blocks] });
  const path = join(downloads, "pictures", "board.png");
  expect(shown).toBe(`1. kit\n\nPicture: ${path}\n\n`);
  expect([...readFileSync(path)]).toEqual([1, 2]);
});

test("an edit saves its picture, and names the path only the first time", async () => {
  const [output, downloads] = [new PassThrough(), scratch()];
  const { messenger } = createTerminal({ input: Readable.from([]), output, user: "kit", downloads });
  const path = join(downloads, "pictures", "board.png");
  for (const version of [1, 2]) {
    const image = { kind: "image" as const, name: "board.png", png: Uint8Array.of(version), alt: "Board" };
    const view = { blocks: [image, ...text("1. kit").blocks, ...text("Legend").blocks] };
    await messenger.edit({ communityId: "terminal", channelId: "terminal", key: "k", messageId: "k", view });
    expect([...readFileSync(path)]).toEqual([version]);
  }
  expect(String(output.read())).toBe(`── The post now says ──\n1. kit\nLegend\nPicture: ${path}\n\n`);
});

test("an edit shows only the lines that changed, and nothing if none did", async () => {
  const output = new PassThrough();
  const terminal = createTerminal({ input: Readable.from([]), output, user: "kit", downloads: scratch() });
  const post = { communityId: "terminal", channelId: "terminal", key: "k", view: text("Task\nNo solvers") };
  const edit = { ...post, messageId: await terminal.messenger.post(post), view: text("Task\n1 solver") };
  output.read();
  await terminal.messenger.edit(edit);
  await terminal.messenger.edit(edit);
  expect(String(output.read())).toBe("── The post now says ──\n1 solver\n\n");
});
