import type { Logger } from "pino";
import type { Catalog } from "../catalog/challenge.js";
import type { Judge } from "../judge/judge.js";
import type { Store } from "../store/store.js";

/** What jobs and commands work with. */
export interface Services {
  store: Store;
  catalog: Catalog;
  judge: Judge;
  now: () => Date;
  log: Logger;
}
