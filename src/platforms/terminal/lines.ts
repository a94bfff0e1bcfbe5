import { type AsyncCompleter, clearLine, createInterface, cursorTo } from "node:readline";
import type { Output } from "./paint.js";

export type Input = NodeJS.ReadableStream & { isTTY?: boolean };

/** The keyboard or a pipe, read one line at a time, and the screen that it shares with the bot. */
export interface Lines {
  /** Whether a person is typing. */
  interactive: boolean;
  /** Undefined at the end of the input. Only a person is shown the prompt. */
  next(prompt: string): Promise<string | undefined>;
  /** Makes this the next line again. */
  putBack(line: string): void;
  /** Writes a message above whatever is being typed. */
  print(text: string): void;
  close(): void;
}

interface Streams {
  input: Input;
  output: Output;
  complete: (line: string) => Promise<[string[], string]>;
  onInterrupt: () => void;
}

export function openLines({ input, output, complete, onInterrupt }: Streams): Lines {
  const interactive = Boolean(input.isTTY && output.isTTY);
  // Outside a command a tab is indentation, so it "completes" to itself.
  const completer: AsyncCompleter = (line, done) => {
    if (!/^\/([a-z]|$)/.test(line) || line.includes("```")) return done(null, [[`${line}\t`], line]);
    complete(line).then((result) => done(null, result), done);
  };
  const reader = createInterface(interactive ? { input, output, completer } : { input, crlfDelay: Infinity });
  reader.on("SIGINT", onInterrupt);
  const incoming = reader[Symbol.asyncIterator]();
  const returned: string[] = [];
  let prompting = false;
  let closed = false;
  reader.on("close", () => {
    closed = true;
    if (prompting) output.write("\n");
    prompting = false;
  });

  return {
    interactive,
    async next(prompt: string): Promise<string | undefined> {
      if (returned.length > 0) return returned.pop();
      if (interactive && !closed) {
        prompting = true;
        reader.setPrompt(prompt);
        reader.prompt(true);
      }
      const line = await incoming.next();
      prompting = false;
      return line.done ? undefined : line.value;
    },
    putBack: (line) => void returned.push(line),
    print(text: string): void {
      if (prompting) {
        cursorTo(output, 0);
        clearLine(output, 0);
      }
      output.write(`${text}\n\n`);
      if (prompting) reader.prompt(true);
    },
    close: () => reader.close(),
  };
}
