import { isServed } from "../game/communities.js";
import { cutName, DEFAULT_LIMITS, type BotLimits } from "../game/limits.js";
import { type Platform, PLATFORMS } from "../game/platform.js";
import { quote } from "../game/quote.js";
import { Refusal } from "../game/refusal.js";
import type { Shards } from "../game/shards.js";
import { createJobs, type Lifecycle } from "../jobs/jobs.js";
import type { Services } from "../jobs/services.js";
import type { Member } from "../store/people/members.js";
import { createAnnouncer, type Messengers } from "./announcer.js";
import { postingProblemsIn } from "./posting-problems.js";
import type { Bot, Suggestion } from "./bot.js";
import type { Call, Command, Suggest } from "./command.js";
import { COMMANDS, SLASH_COMMANDS } from "./commands.js";
import { suggestRoles } from "./commands/admin/ping.js";
import { catalogFor } from "./drafts.js";
import { homeView } from "./home.js";
import { type Directory, findChannel, suggestChannels } from "./named-channel.js";
import type { Completion, Origin, Request } from "./request.js";
import { suggestChallenges, withoutLabel } from "./suggest.js";
import type { Reply, View } from "./view.js";
import { text } from "./views/blocks.js";

const MOST_SUGGESTIONS = 25;

export interface BotOptions extends Services, Partial<BotLimits> {
  /** The bot posts, judges and delivers only for these platforms. */
  messengers: Messengers;
  /** How many submissions are judged at once; by default, one for each core. */
  concurrency?: number;
  /** The servers and workspaces to serve, by the platforms' ids; all if left out. */
  communities?: string[];
  /** How long the code of a failed submission is kept; for ever, if left out. */
  keepDays?: number;
  /** Discord's commands arrive only from these. */
  shards?: Shards;
  /** Whether commands can arrive at this moment, from one of `shards` if it is named; always, if left out. */
  isConnected?: (platform: Platform, shard?: number) => boolean;
}

export type RunningBot = Bot & Lifecycle;

export function createBot({
  messengers,
  concurrency,
  communities,
  keepDays,
  shards,
  isConnected,
  submissionsPerMinute = DEFAULT_LIMITS.submissionsPerMinute,
  runsPerMinute = DEFAULT_LIMITS.runsPerMinute,
  queueLength = DEFAULT_LIMITS.queueLength,
  ...services
}: BotOptions): RunningBot {
  const limits = { submissionsPerMinute, runsPerMinute, queueLength };
  const jobs = createJobs(services, {
    platforms: PLATFORMS.filter((platform) => messengers[platform] !== undefined),
    announcer: createAnnouncer(services, messengers),
    concurrency,
    communities,
    keepDays,
    shards,
    isConnected,
  });

  /** Before anything is stored, so that a stranger's server leaves no trace. */
  function requireServed({ platform, communityId }: Pick<Origin, "platform" | "communityId">): void {
    if (isServed(communities, platform, communityId)) return;
    throw new Refusal(`This bot is private. Its operator can add ${communityId} to WHETSTONE_COMMUNITIES.`);
  }

  async function enter(origin: Origin): Promise<Member> {
    const member = await services.store.members.enter({ ...origin, userName: cutName(origin.userName) });
    origin.lateName
      ?.then((name) => rename(member, name))
      .catch((err: unknown) => services.log.warn({ err }, "Could not store a name"));
    return member;
  }

  async function rename(member: Member, name: string | undefined): Promise<void> {
    if (name === undefined || cutName(name) === member.name) return;
    if (await services.store.names.change(member, cutName(name), services.now())) jobs.wakePosting();
  }

  async function directoryOf({ platform, communityId }: Origin, member: Member): Promise<Directory> {
    return {
      channels: await services.store.schedules.statuses(member, []),
      nameOf: async (channelId) => messengers[platform]?.channelName?.({ communityId, channelId }),
    };
  }

  function sourceOf(command: Command, option: string, origin: Origin): Suggest | undefined {
    const sources: Partial<Record<string, Suggest>> = {
      challenge: suggestChallenges,
      channel: async ({ member, typed }) => suggestChannels(await directoryOf(origin, member), typed),
      role: async ({ typed }) => suggestRoles(messengers[origin.platform]?.pingTargets?.(origin), typed),
      ...command.suggest,
    };
    return sources[option];
  }

  async function readOptions(
    { options: given, origin }: Request,
    command: Command,
    { member, catalog }: Pick<Call, "member" | "catalog">,
  ): Promise<Call["options"]> {
    const options: Call["options"] = {};
    for (const [name, typed] of Object.entries(given).filter(([, value]) => value.trim() !== "")) {
      const source = sourceOf(command, name, origin);
      if (name === "channel") options[name] = await findChannel(await directoryOf(origin, member), typed);
      else
        options[name] = source
          ? await withoutLabel(typed, (text) => source({ ...services, catalog, member, typed: text }))
          : typed;
    }
    return options;
  }

  async function run(request: Request): Promise<Reply> {
    const at = services.now();
    requireServed(request.origin);
    const command = COMMANDS.find(({ name }) => name === request.command);
    if (command === undefined) {
      throw new Refusal(`There is no command ${quote(`/${request.command}`)}; /challenge help lists them.`);
    }
    if (command.adminOnly && !(await request.origin.isAdmin())) {
      throw new Refusal(`Only server managers and workspace admins can use /${command.name}.`);
    }
    const member = await enter(request.origin);
    const catalog = await catalogFor(services, member, () => request.origin.isAdmin());
    const options = await readOptions(request, command, { member, catalog });
    const { platform, communityId } = request.origin;
    const postingProblems = (channelId: string): Promise<string[]> =>
      postingProblemsIn(messengers[platform], { communityId, channelId }, services.log);
    return command.run({
      ...services,
      catalog,
      postingProblems,
      pingTargets: (channelId) => messengers[platform]?.pingTargets?.({ communityId, channelId }),
      request,
      options,
      member,
      at,
      jobs,
      limits,
      roleKeeper: messengers[platform]?.roles?.(communityId),
      slashCommands: SLASH_COMMANDS,
    });
  }

  async function suggest({ origin, command: name, option, typed }: Completion): Promise<Suggestion[]> {
    const command = COMMANDS.find((candidate) => candidate.name === name);
    if (!command?.options.some((candidate) => candidate.name === option)) return [];
    if (!isServed(communities, origin.platform, origin.communityId)) return [];
    const source = sourceOf(command, option, origin);
    if (!source || (command.adminOnly && !(await origin.isAdmin()))) return [];
    const member = await enter(origin);
    const catalog = await catalogFor(services, member, () => origin.isAdmin());
    return (await source({ ...services, catalog, member, typed })).slice(0, MOST_SUGGESTIONS);
  }

  async function home(origin: Omit<Origin, "channelId">): Promise<View> {
    requireServed(origin);
    return homeView(services, await services.store.members.visit(origin));
  }

  function explain(error: unknown, command: string): View {
    if (!(error instanceof Refusal)) services.log.error({ err: error, command }, "A command failed");
    const reason =
      error instanceof Refusal
        ? error.message
        : "Something went wrong on the bot's side; please try again in a moment.";
    return { blocks: [text(reason)], tone: "bad" };
  }

  return {
    slashCommands: SLASH_COMMANDS,
    handle: (request) =>
      run(request).catch((error: unknown) => ({ kind: "view", view: explain(error, request.command) })),
    suggest: (completion) =>
      suggest(completion).catch((err: unknown) => {
        services.log.error({ err, command: completion.command }, "Suggestions failed");
        return [];
      }),
    home: (origin) => home(origin).catch((error: unknown) => explain(error, "home")),
    lose: (report) =>
      services.store.losses
        .record(report, services.now())
        .catch((err: unknown) => services.log.error({ err }, "Could not stop a lost channel's rounds")),
    start: () => jobs.start(),
    tick: () => jobs.tick(),
    idle: () => jobs.idle(),
    stop: () => jobs.stop(),
  };
}
