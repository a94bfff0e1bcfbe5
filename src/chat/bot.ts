import type { SlashCommand } from "./definition.js";
import type { Request } from "./request.js";
import type { Reply } from "./view.js";

/** The bot as a platform sees it. */
export interface Bot {
  slashCommands: readonly SlashCommand[];
  /** Never rejects and never waits for the judge. Code in the request is stored when this resolves. */
  handle(request: Request): Promise<Reply>;
}
