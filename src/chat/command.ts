import type { BotLimits } from "../game/limits.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Services } from "../jobs/services.js";
import type { Member } from "../store/people/members.js";
import type { Suggestion } from "./bot.js";
import type { CommandDefinition, SlashCommand } from "./definition.js";
import type { PingTarget } from "./messenger.js";
import type { Request } from "./request.js";
import type { RoleKeeper } from "./role-keeper.js";
import type { Reply } from "./view.js";

/** One request, with all that its command needs. */
export interface Call extends Services {
  request: Request;
  /** The request's options, without those that were left blank. */
  options: Partial<Record<string, string>>;
  member: Member;
  /** When the request arrived. */
  at: Date;
  jobs: Pick<Jobs, "wakeJudging" | "wakeRuns" | "wakePosting" | "turnDuels">;
  limits: BotLimits;
  /** Only where the platform has roles. */
  roleKeeper?: RoleKeeper;
  /** A sentence for each permission that the bot lacks in one of the community's channels. */
  postingProblems(channelId: string): Promise<string[]>;
  /** The roles that posts in one of the community's channels could ping, if the platform has told of them. */
  pingTargets(channelId: string): PingTarget[] | undefined;
  slashCommands: readonly SlashCommand[];
}

/** Values for an option, given what has been typed so far. */
export type Suggest = (call: Services & { member: Member; typed: string }) => Promise<Suggestion[]>;

export interface Command extends CommandDefinition {
  /** Throws a `Refusal` for bad input. */
  run: (call: Call) => Promise<Reply>;
  /** By option name. An option named `challenge` gets the catalogue's ids without an entry here. */
  suggest?: Record<string, Suggest>;
}
