import type { Socket as Wire } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { App, SocketModeReceiver } from "@slack/bolt";
import type pino from "pino";
import { Agent } from "undici";
import * as z from "zod";
import { Refusal } from "../../game/refusal.js";
import { within } from "../acknowledgements.js";
import { connect as openWire } from "../proxy.js";
import type { Acknowledge } from "./answer.js";
import { type Link, watchLinks } from "./library-internals.js";
import { type SlackTokens, tokenRefusal, whyUnreached, withToken } from "./tokens.js";
import { clientOptions, libraryLogger } from "./web-api.js";

const HELLO_TIMEOUT_MS = 20_000;
const CLOSE_TIMEOUT_MS = 1000;
const LONGEST_BACKOFF_MS = 30_000;
/** A socket that lasted this long was healthy, so the next failure starts the backoff afresh. */
const HEALTHY_MS = 2000;
const LINK_DISABLED =
  "Slack disabled the app's socket (link_disabled); turn Socket Mode on in the app's settings, and check that SLACK_APP_TOKEN is still listed on its Basic Information page.";

const noticeSchema = z.object({ type: z.string(), reason: z.string().optional() });

export interface Envelope {
  id: string;
  body: unknown;
  ack: Acknowledge;
}

export interface Listener {
  receive(envelope: Envelope): Promise<void>;
  /** No further try will be made. */
  broke(cause: Refusal): void;
}

export interface Socket {
  /** A bad app token is a `Refusal`. */
  open(): Promise<void>;
  isOpen(): boolean;
  close(): Promise<void>;
}

/** Bolt in Socket Mode, reconnecting for as long as it is open. */
export function createSocket(tokens: SlackTokens, log: pino.Logger, listener: Listener): Socket {
  const closing = new AbortController();
  // Slack leaves the TCP connection open after a goodbye, and the library ends only those that it made itself.
  const wires = new Map<Link, Wire | null>();
  let nextWire: Wire | null = null;
  const dispatcher = new Agent({
    connect: (options, done) =>
      openWire(options, (...outcome) => {
        nextWire = outcome[1];
        done(...outcome);
      }),
  });
  const { client } = createReceiver(tokens, log, dispatcher, listener);
  /** The link that has said hello and has not been told to go. */
  let current: { link: Link; since: number } | undefined;
  let reconnecting = false;
  let failures = 0;

  /** The library keeps an earlier link open and answering until Slack ends it. */
  async function connect(): Promise<void> {
    try {
      if (await within(HELLO_TIMEOUT_MS, client.start())) return;
      await within(CLOSE_TIMEOUT_MS, client.disconnect());
      throw new Error("Slack's socket did not say hello");
    } finally {
      nextWire?.destroy();
    }
  }

  function giveUp(cause: Refusal): void {
    closing.abort();
    listener.broke(cause);
  }

  async function replace(link: Link): Promise<void> {
    if (link !== current?.link) return;
    if (Date.now() - current.since > HEALTHY_MS) failures = 0;
    current = undefined;
    if (reconnecting) return;
    reconnecting = true;
    while (!closing.signal.aborted && current === undefined) {
      try {
        const backoff = Math.min(100 * (2 ** failures++ - 1), LONGEST_BACKOFF_MS);
        await sleep(backoff, undefined, { signal: closing.signal });
        await connect();
      } catch (error) {
        const refusal = tokenRefusal("SLACK_APP_TOKEN", error);
        if (refusal) giveUp(refusal);
        else if (!closing.signal.aborted) log.warn(`Reconnecting to Slack failed. ${whyUnreached(error)}`);
      }
    }
    reconnecting = false;
  }

  watchLinks(client, {
    admits(data, link) {
      const { type, reason } = readNotice(data) ?? {};
      if (type === "hello") {
        current = { link, since: Date.now() };
        wires.set(link, nextWire);
        nextWire = null;
      }
      if (type !== "disconnect") return true;
      if (reason === "link_disabled") giveUp(new Refusal(LINK_DISABLED));
      const isRefresh = reason === "warning" || reason === "refresh_requested";
      if (isRefresh) void replace(link);
      return !isRefresh;
    },
    closed(link) {
      wires.get(link)?.destroy();
      wires.delete(link);
      void replace(link);
    },
  });

  return {
    open: () => withToken("SLACK_APP_TOKEN", connect),
    isOpen: () => [...wires.keys()].some((link) => link.isActive()),
    async close(): Promise<void> {
      closing.abort();
      await within(CLOSE_TIMEOUT_MS, client.disconnect());
    },
  };
}

function createReceiver(
  { botToken, appToken, apiUrl }: SlackTokens,
  log: pino.Logger,
  dispatcher: Agent,
  listener: Listener,
): SocketModeReceiver {
  const logger = libraryLogger(log);
  const receiver = new SocketModeReceiver({
    appToken,
    logger,
    dispatcher,
    // The library waits 5 s before it reconnects, and a failure then is an unhandled rejection.
    autoReconnectEnabled: false,
    // Given `fetch`, it keeps `dispatcher` for sockets alone.
    installerOptions: { clientOptions: { ...clientOptions(apiUrl), fetch } },
    customPropertiesExtractor: (envelope: { envelope_id: string }) => ({ envelopeId: envelope.envelope_id }),
  });
  const app = new App({
    receiver,
    logger,
    // Given `token`, the constructor would test it where nobody can catch the failure.
    authorize: () => Promise.resolve({ botToken }),
    clientOptions: clientOptions(apiUrl),
    convoStore: false,
    ignoreSelf: false,
  });
  app.use(async (args) => {
    // Bolt acknowledges events itself, and gives no `ack` for them.
    const ack = (args.ack as Acknowledge | undefined) ?? ((): Promise<void> => Promise.resolve());
    await listener.receive({ id: String(args.context.envelopeId), body: args.body, ack });
  });
  return receiver;
}

function readNotice(data: unknown): z.infer<typeof noticeSchema> | undefined {
  try {
    return noticeSchema.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}
