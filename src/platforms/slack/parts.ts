import type pino from "pino";
import type { Names } from "./names.js";
import type { Pictures } from "./pictures.js";
import type { Redraw } from "./redraw.js";
import type { SlackTokens } from "./tokens.js";
import type { WebClient } from "./web-api.js";
import type { Workspace } from "./workspace.js";

/** What everything on one connection shares. */
export interface Parts {
  client: WebClient;
  tokens: SlackTokens;
  /** Stands between the slash and each command's name; empty for none. */
  prefix: string;
  names: Names;
  pictures: Pictures;
  redraw: Redraw;
  workspace: Workspace;
  log: pino.Logger;
}
