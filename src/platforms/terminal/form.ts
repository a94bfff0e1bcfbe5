import type { Field, Form } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { stripControls } from "../plain-text.js";
import type { Lines } from "./lines.js";
import { isFile, localFile, typedPath } from "./local-file.js";
import { completeBlock, type Typed } from "./read-command.js";

/** Asks for a form's values. A form for code asks for that alone: a fence's tag or a file names the language. */
export async function fillForm({ invocation, fields }: Form, lines: Lines): Promise<Typed> {
  const options = { ...invocation.options };
  const code = fields.find((field) => field.kind === "code");
  if (!code) {
    for (const field of fields) {
      if (field.kind !== "line" && field.kind !== "choice") continue;
      const value = await ask(field, lines);
      if (value) options[field.option] = value;
    }
    return { ...invocation, options };
  }

  if (lines.interactive)
    lines.print("Paste your solution between two lines of ```, or type its file's path.");
  let line = await lines.next("code> ");
  while (line?.trim() === "" && !lines.interactive) line = await lines.next("");
  const answer = line?.trim() ?? "";
  if (answer.startsWith("```")) {
    return { ...invocation, options: { ...options, [code.option]: await completeBlock(answer, lines) } };
  }
  const path = typedPath(answer);
  if (isFile(path) || /^[\w~./-]+\.\w+$/.test(path)) return { ...invocation, options, file: localFile(path) };
  if (answer.startsWith("/")) lines.putBack(answer);
  throw new Refusal(
    "There is no code to judge; type /submit FILE, or /submit and a block between ``` lines.",
  );
}

async function ask(field: Field & { kind: "line" | "choice" }, lines: Lines): Promise<string | undefined> {
  const choices = field.kind === "choice" ? ` (${field.choices.map(({ value }) => value).join(", ")})` : "";
  const preset = field.value ? ` [${field.value}]` : "";
  const answer = await lines.next(stripControls(`${field.label}${choices}${preset}: `));
  if (answer === undefined || answer.startsWith("/")) {
    if (answer) lines.putBack(answer);
    throw new Refusal("The form was not finished, so nothing has changed.");
  }
  return answer.trim() || field.value;
}
