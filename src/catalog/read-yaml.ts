import { parse, YAMLParseError } from "yaml";
import type { ZodType } from "zod";
import { Refusal } from "../game/refusal.js";
import { readText } from "./read-text.js";

/** Throws a `Refusal` that names the file and the field at fault. */
export function readYaml<Shape>(path: string, schema: ZodType<Shape>, text: string = readText(path)): Shape {
  const result = schema.safeParse(parseYaml(path, text), {
    error: (issue) => (issue.input === undefined ? "is missing" : undefined),
  });
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `${path.join(".") || "top level"}: ${message}`,
  );
  throw new Refusal(`${path}: ${faults.join("; ")}.`);
}

function parseYaml(path: string, text: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    if (!(error instanceof YAMLParseError)) throw error;
    throw new Refusal(`${path}: ${error.message.split("\n")[0]?.replace(/:$/, "")}${pasteFault(text)}.`);
  }
}

/** What copying from a page leaves behind, which the parser's message does not name. */
function pasteFault(text: string): string {
  if (text.startsWith("```")) return "; remove the ``` lines around the file";
  const line = text.split("\n").findIndex((one) => /^ *(?:[\w.-]+:?)?\u00a0/.test(one));
  return line < 0 ? "" : `; line ${line + 1} has a no-break space where YAML needs an ordinary one`;
}
