import type { Logger } from "pino";
import type { Catalog } from "../catalog/challenge.js";
import type { Judge } from "../judge/judge.js";
import type { Store } from "../store/store.js";
import type { Meters } from "./meters.js";

/** What jobs and commands work with. */
export interface Services {
  store: Store;
  catalog: Catalog;
  judge: Judge;
  /** Where workers judge too, `judge` speaks for them all, and this is the process's own. */
  ownJudge?: Judge;
  meters?: Meters;
  now: () => Date;
  log: Logger;
}
