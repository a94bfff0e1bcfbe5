import { randomUUID } from "node:crypto";
import type { Bot } from "../../chat/bot.js";
import type { Invocation, Origin, Request } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { createAcknowledgements } from "../acknowledgements.js";
import type { Connection } from "../connection.js";
import { stripControls } from "../plain-text.js";
import { commandLine } from "./buttons.js";
import { complete } from "./complete.js";
import { drawEdit, drawView } from "./draw.js";
import { fillForm } from "./form.js";
import { drawHelp, drawNextSteps, drawRows } from "./help.js";
import { type Input, openLines } from "./lines.js";
import { type Output, paletteOf } from "./paint.js";
import { completeBlock, readCommand, type Typed } from "./read-command.js";
import { replacePictures, saveFile, savePicture } from "./saving.js";

export interface TerminalOptions {
  input: Input;
  output: Output;
  user: string;
  /** Where files that the bot sends are saved. */
  downloads: string;
}

export interface Conversation {
  /** Whether to begin with today's challenge and what to type next. */
  greet: boolean;
  /** Resolves once the bot has said all that the last command led to. */
  idle: () => Promise<void>;
}

export interface Terminal extends Connection {
  /** Answers each line in turn. Resolves at the end of the input, at /quit or Ctrl-C, or on `stop`. */
  converse(conversation: Conversation): Promise<void>;
  /** Shows a line above whatever is being typed. False if nobody is typing, since a pipe's output is for the chat alone. */
  interject(line: string): boolean;
}

/** One community with one channel, which every user of a data folder shares. They are all its admins. */
export function createTerminal({ input, output, user, downloads }: TerminalOptions): Terminal {
  const origin: Origin = {
    platform: "terminal",
    communityId: "terminal",
    channelId: "terminal",
    userId: user,
    userName: user,
    isAdmin: async () => true,
  };
  const palette = paletteOf(output);
  const acknowledgements = createAcknowledgements();
  const awaitedVerdicts = new Map<string, () => void>();
  const shownButtons = new Map<string, Invocation>();
  const posts = new Map<string, View>();
  const leaving = new AbortController();
  const left = new Promise((resolve) => leaving.signal.addEventListener("abort", resolve));
  let bot: Bot | undefined;
  const lines = openLines({
    input,
    output,
    complete: async (line) => (bot ? complete(bot, origin, line) : [[], line]),
    onInterrupt: () => leaving.abort(),
  });

  function show(view: View, caption?: string): void {
    const buttons = (view.buttons ?? []).map(({ label, invocation }): [string, string] => {
      const typed = stripControls(commandLine(bot?.slashCommands ?? [], invocation));
      shownButtons.set(typed, invocation);
      return [typed, stripControls(label)];
    });
    const parts = [
      caption ? palette.paint("dim", stripControls(caption)) : "",
      drawView(view, palette),
      ...view.blocks.map((block) => (block.kind === "image" ? savePicture(block, downloads) : "")),
      ...(view.files ?? []).map((file) => saveFile(file, downloads)),
      drawRows(buttons, palette),
    ];
    lines.print(parts.filter((part) => part !== "").join("\n\n"));
  }

  async function send(to: Bot, typed: Typed, via: Request["via"]): Promise<void> {
    const id = randomUUID();
    const verdict = new Promise<void>((resolve) => awaitedVerdicts.set(id, resolve));
    const reply = await acknowledgements.during(id, async () => {
      const answer = await to.handle({ ...typed, id, origin, via, replyTo: id });
      if (answer.kind === "view") show(answer.view);
      return answer;
    });
    if (reply.kind === "view" && reply.awaitsVerdict) await verdict;
    awaitedVerdicts.delete(id);
    if (reply.kind !== "form") return;
    const filled = await fillForm(reply.form, lines, typed.options);
    await send(to, { ...filled, options: { ...typed.options, ...filled.options } }, "form");
  }

  async function answer(to: Bot, text: string): Promise<void> {
    if (text === "/help") return lines.print(drawHelp(to.slashCommands, palette));
    const button = shownButtons.get(text);
    try {
      await (button ? send(to, button, "button") : send(to, readCommand(to.slashCommands, text), "command"));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      lines.print(palette.paint("red", stripControls(error.message)));
    }
  }

  async function answerAll(to: Bot, { greet, idle }: Conversation): Promise<void> {
    if (greet) {
      await answer(to, "/challenge today");
      await idle();
      lines.print(drawNextSteps(palette));
    }
    while (!leaving.signal.aborted) {
      const line = (await lines.next(palette.paint("bold", `${user}> `)))?.trim();
      if (line === undefined || line === "/quit" || line === "/exit") return;
      if (line === "") continue;
      await answer(to, await completeBlock(line, lines));
      await idle();
    }
  }

  return {
    messenger: {
      async post({ view, key }): Promise<string> {
        show(view, "── In the channel ──");
        posts.set(key, view);
        return key;
      },
      async edit({ view, messageId }): Promise<void> {
        const before = posts.get(messageId);
        const change = [drawEdit(before, view, palette), ...replacePictures(before, view, downloads)]
          .filter((part) => part !== "")
          .join("\n");
        posts.set(messageId, view);
        if (change !== "") lines.print(`${palette.paint("dim", "── The post now says ──")}\n${change}`);
      },
      async direct({ view, userId }): Promise<"sent"> {
        show(view, `── A reminder for ${userId} ──`);
        return "sent";
      },
      postingProblems: async () => [],
      async reply({ view, replyTo, userId }): Promise<void> {
        await acknowledgements.settled(replyTo);
        const awaited = awaitedVerdicts.get(replyTo);
        show(view, awaited ? undefined : `── For ${userId}, on code sent earlier ──`);
        awaited?.();
      },
    },
    interject(line: string): boolean {
      if (lines.interactive) lines.print(stripControls(line));
      return lines.interactive;
    },
    async start(started: Bot): Promise<void> {
      bot = started;
    },
    async converse(conversation: Conversation): Promise<void> {
      if (!bot) throw new Error("The terminal has not been started.");
      await Promise.race([answerAll(bot, conversation), left]);
    },
    async stop(): Promise<void> {
      leaving.abort();
      lines.close();
    },
  };
}
