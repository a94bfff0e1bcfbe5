import { RUN_LIMITS } from "../../game/limits.js";
import { Refusal } from "../../game/refusal.js";
import type { Run } from "../../store/submissions/runs.js";
import type { Call } from "../command.js";
import type { OptionDefinition } from "../definition.js";

export const KEPT_RUN_OPTION: OptionDefinition = {
  name: "run",
  description: "The number of the run whose code is meant",
  kind: "word",
  unlisted: true,
};

/** The player's own run that a button names. Code that came with the request counts before it. */
export async function findKeptRun({ store, member, options, request }: Call): Promise<Run | undefined> {
  if (options.run === undefined || options.code !== undefined || request.file) return undefined;
  const run = /^\d{1,9}$/.test(options.run) && (await store.runs.latest(member, { id: Number(options.run) }));
  if (run) return run;
  throw new Refusal(
    `A run's code is kept for ${RUN_LIMITS.keptHours} hours, and that one is gone; send it again.`,
  );
}
