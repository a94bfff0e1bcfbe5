import { once } from "node:events";
import {
  type APIGatewayBotInfo,
  type APIInteraction,
  type APIUser,
  type Client,
  Events,
  GatewayDispatchEvents,
  InteractionType,
  LimitedCollection,
  REST,
  Routes,
} from "discord.js";
import type { Logger } from "pino";
import type { Bot } from "../../chat/bot.js";
import { Refusal } from "../../game/refusal.js";
import type { Shards } from "../../game/shards.js";
import { createAcknowledgements } from "../acknowledgements.js";
import { type Connection, createBreaker, type TakeTurn } from "../connection.js";
import { answer } from "./answer.js";
import { autocomplete } from "./autocomplete.js";
import { bareToken, createClient, isListening, restOptions, watchForBreak } from "./client.js";
import { describeCommands } from "./commands.js";
import { explain } from "./failure.js";
import { watchLosses } from "./losses.js";
import { createMessenger } from "./messenger.js";
import { inviteLink } from "./permissions.js";

export interface DiscordAccess {
  token: string;
  /** Another API base address, without the version: "http://127.0.0.1:8080/api". */
  apiUrl?: string;
}

export interface DiscordOptions extends DiscordAccess {
  /** All of them, if left out. */
  shards?: Shards;
  log: Logger;
  /** Speaks to the person who started the bot. */
  print: (line: string) => void;
}

const REMEMBERED_INTERACTIONS = 1000;
const SWEEP_MS = 30_000;

function refuse(error: unknown): never {
  throw new Refusal(explain(error));
}

/** Gives the bot's name, or throws a `Refusal` that says why Discord would not. */
export async function checkDiscordToken({ token, apiUrl }: DiscordAccess): Promise<string> {
  const rest = new REST(restOptions(apiUrl)).setToken(bareToken(token));
  const user = (await rest.get(Routes.user()).catch(refuse)) as APIUser;
  return user.username;
}

export async function recommendedShards({ token, apiUrl }: DiscordAccess): Promise<number> {
  const rest = new REST(restOptions(apiUrl)).setToken(bareToken(token));
  return ((await rest.get(Routes.gatewayBot()).catch(refuse)) as APIGatewayBotInfo).shards;
}

export function createDiscord({ token, apiUrl, shards, log, print }: DiscordOptions): Connection {
  const stopping = new AbortController();
  let turns: TakeTurn | undefined;
  const takeTurn: TakeTurn = async (turn) => turns?.(turn);
  const client = createClient({ apiUrl, shards, takeTurn, stopped: stopping.signal });
  // Stored messages may be due before the gateway is up.
  const rest = client.rest.setToken(bareToken(token));
  // Discord exempts answers to commands from its global limit, but the library would queue them behind a morning's
  // posts. It also keeps a queue for each answer until the next sweep.
  const answering = new REST({
    ...restOptions(apiUrl),
    globalRequestsPerSecond: Infinity,
    handlerSweepInterval: SWEEP_MS,
  });
  const acknowledgements = createAcknowledgements();
  const answers = new LimitedCollection<string, Promise<void>>({ maxSize: REMEMBERED_INTERACTIONS });
  let stopWatching: (() => Promise<void>) | undefined;

  client.on(Events.Error, (error) => log.error({ cause: explain(error) }, "Discord client failed"));
  client.on(Events.ShardError, (error) => log.warn({ cause: explain(error) }, "Discord gateway failed"));
  const { broken, broke } = createBreaker();
  watchForBreak(client, broke, shards);

  function receive(bot: Bot, interaction: APIInteraction): void {
    const { id } = interaction;
    if (answers.has(id)) return;
    const answerer = { rest: answering, bot, apiUrl, client };
    const answered = acknowledgements
      .during(id, () =>
        interaction.type === InteractionType.ApplicationCommandAutocomplete
          ? autocomplete(answerer, interaction)
          : answer(answerer, interaction),
      )
      .catch((error: unknown) =>
        log.warn({ id, cause: explain(error) }, "Discord interaction went unanswered"),
      );
    answers.set(id, answered);
  }

  /** Commands from an earlier start go on working, so a failure here need not stop the bot. */
  async function register(bot: Bot, applicationId: string): Promise<void> {
    try {
      await rest.put(Routes.applicationCommands(applicationId), {
        body: describeCommands(bot.slashCommands),
      });
    } catch (error) {
      print(
        `Discord: the commands could not be registered, so restart the bot to try again. ${explain(error)}`,
      );
    }
  }

  return {
    messenger: createMessenger({
      client,
      answering,
      shards,
      log,
      acknowledged: (id) => acknowledgements.settled(id),
    }),

    async start(bot, sharedTurns) {
      turns = sharedTurns;
      // The raw event, because the library holds its own back until every server has loaded.
      client.ws.on(GatewayDispatchEvents.InteractionCreate, (data: APIInteraction) => receive(bot, data));
      stopWatching = watchLosses(client, bot);
      const ready = once(client, Events.ClientReady) as Promise<[Client<true>]>;
      const [[{ application, user }]] = await Promise.all([ready, client.login(bareToken(token))]).catch(
        refuse,
      );
      // They are the same for every server, and bots of two releases would overwrite each other's.
      if (shards?.ids.includes(0) ?? true) await register(bot, application.id);
      print(`Discord: connected as ${user.username}. Invite it to a server: ${inviteLink(application.id)}`);
    },

    isConnected: (shard) => !stopping.signal.aborted && isListening(client, shard),
    broken,

    async stop() {
      client.ws.removeAllListeners(GatewayDispatchEvents.InteractionCreate);
      await stopWatching?.();
      await Promise.all(answers.values());
      stopping.abort();
      answering.clearHandlerSweeper();
      answering.clearHashSweeper();
      await client.destroy();
    },
  };
}
