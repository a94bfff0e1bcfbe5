import { PLATFORMS } from "../game/platform.js";
import { quote } from "../game/quote.js";
import { Refusal } from "../game/refusal.js";
import { createJobs, type Lifecycle } from "../jobs/jobs.js";
import type { Services } from "../jobs/services.js";
import { createAnnouncer, type Messengers } from "./announcer.js";
import { obstaclesIn } from "./obstacles.js";
import type { Bot } from "./bot.js";
import { COMMANDS, SLASH_COMMANDS } from "./commands.js";
import type { Request } from "./request.js";
import type { Reply } from "./view.js";
import { text } from "./views/blocks.js";

export interface BotOptions extends Services {
  /** The bot posts, judges and delivers only for these platforms. */
  messengers: Messengers;
  /** How many submissions are judged at once; by default, one for each core. */
  concurrency?: number;
}

export type RunningBot = Bot & Lifecycle;

export function createBot({ messengers, concurrency, ...services }: BotOptions): RunningBot {
  const jobs = createJobs(services, {
    platforms: PLATFORMS.filter((platform) => messengers[platform] !== undefined),
    announcer: createAnnouncer(services, messengers),
    concurrency,
  });

  async function run(request: Request): Promise<Reply> {
    const at = services.now();
    const command = COMMANDS.find(({ name }) => name === request.command);
    if (command === undefined) {
      throw new Refusal(`There is no command ${quote(`/${request.command}`)}; /challenge help lists them.`);
    }
    if (command.adminOnly && !(await request.origin.isAdmin())) {
      throw new Refusal(`Only server managers and workspace admins can use /${command.name}.`);
    }
    const member = await services.store.members.enter(request.origin);
    const options = Object.fromEntries(
      Object.entries(request.options).filter(([, value]) => value.trim() !== ""),
    );
    const { platform, communityId } = request.origin;
    const obstacles = (channelId: string): Promise<string[]> =>
      obstaclesIn(messengers[platform], { communityId, channelId }, services.log);
    return command.run({
      ...services,
      obstacles,
      request,
      options,
      member,
      at,
      jobs,
      slashCommands: SLASH_COMMANDS,
    });
  }

  function explain(error: unknown, { command }: Request): string {
    if (error instanceof Refusal) return error.message;
    services.log.error({ err: error, command }, "A command failed");
    return "Something went wrong on the bot's side; please try again in a moment.";
  }

  return {
    slashCommands: SLASH_COMMANDS,
    handle: (request) =>
      run(request).catch((error: unknown) => ({
        kind: "view",
        view: { blocks: [text(explain(error, request))], tone: "bad" },
      })),
    start: () => jobs.start(),
    tick: () => jobs.tick(),
    idle: () => jobs.idle(),
    stop: () => jobs.stop(),
  };
}
