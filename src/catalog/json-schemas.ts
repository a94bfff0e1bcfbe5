import * as z from "zod";
import { casesSchema } from "./cases.js";
import { manifestSchema } from "./manifest.js";

/** The files of `schemas/`, which give editors completion. */
export function jsonSchemas(): Record<string, string> {
  const write = (schema: z.ZodType): string =>
    `${JSON.stringify(z.toJSONSchema(schema, { io: "input", target: "draft-7" }), undefined, 2)}\n`;
  return { "challenge.schema.json": write(manifestSchema), "cases.schema.json": write(casesSchema) };
}
