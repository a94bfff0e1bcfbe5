import type { SlashCommand } from "../../chat/definition.js";
import type { Invocation, Upload } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { parseWords } from "../words.js";
import type { Lines } from "./lines.js";
import { isFile, localFile, typedPath } from "./local-file.js";

export interface Typed extends Invocation {
  file?: Upload;
}

/** Adds the lines of a fenced block that this line leaves open. */
export async function completeBlock(first: string, lines: Lines): Promise<string> {
  const [fence, ...others] = first.match(/`{3,}/g) ?? [];
  if (fence === undefined || others.length > 0 || /["']`/.test(first)) return first;
  const block = [first];
  for (let line = await lines.next(""); line !== undefined; line = await lines.next("")) {
    block.push(line);
    if (line.trimEnd().endsWith(fence) && !/^\s*(\/\/|#|\*)/.test(line)) break;
  }
  return block.join("\n");
}

/** Reads a command, in which a path stands for an attached file. A block on its own is a submission. */
export function readCommand(slashCommands: readonly SlashCommand[], typed: string): Typed {
  if (typed.startsWith("```")) return parseWords(slashCommands, "submit", typed);
  const [, name, text = ""] = /^\/(\S+) ?(.*)$/s.exec(typed) ?? [];
  if (name === undefined) throw new Refusal("Commands begin with a slash; /help lists them.");

  const { command } = parseWords(slashCommands, name, text);
  const definition = slashCommands.flatMap((group) => group.commands).find((each) => each.name === command);
  const found = definition?.options.some(({ kind }) => kind === "file") ? findPath(text) : undefined;
  if (found) {
    const invocation = parseWords(slashCommands, name, found.rest);
    if (invocation.options.code === undefined) return { ...invocation, file: localFile(found.path) };
    if (isFile(found.path)) throw new Refusal(`Type /${command} FILE, or /${command} ID FILE.`);
  }
  return parseWords(slashCommands, name, text);
}

/** A word that only looks like a path counts too, so that a mistyped name is not judged as code. */
function findPath(text: string): { path: string; rest: string } | undefined {
  // A lone word is a challenge, even beside a program that was built under that name.
  if (text.includes("```") || /^[\w-]*$/.test(text.trim())) return undefined;
  const words = text.match(/(?:file:)?(?:"[^"]*"|'[^']*'|(?:\\.|\S)+)/g) ?? [];
  const take = (from: number, to: number): { path: string; rest: string } => ({
    path: typedPath(
      words
        .slice(from, to)
        .join(" ")
        .replace(/^file:/, ""),
    ),
    rest: words.toSpliced(from, to - from).join(" "),
  });
  const single = words.map((_, index) => take(index, index + 1));
  const spaced = words.slice(0, 3).map((_, index) => take(index, words.length));
  return (
    [...spaced, ...single].find(({ path }) => isFile(path)) ??
    single.find(({ path }) => /^[\p{L}\d ~./_-]+$/u.test(path) && /[./]/.test(path))
  );
}
