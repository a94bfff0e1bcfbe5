import { setTimeout as sleep } from "node:timers/promises";
import { App, SocketModeReceiver } from "@slack/bolt";
import type pino from "pino";
import { within } from "../acknowledgements.js";
import type { Acknowledge } from "./answer.js";
import { passingCause } from "./failures.js";
import { type SlackTokens, withToken } from "./tokens.js";
import { clientOptions, libraryLogger } from "./web-api.js";

const HELLO_TIMEOUT_MS = 20_000;
const CLOSE_TIMEOUT_MS = 1000;
const LONGEST_BACKOFF_MS = 30_000;
/** A socket that lasted this long was healthy, so the next failure starts the backoff afresh. */
const HEALTHY_MS = 2000;

export interface Envelope {
  id: string;
  body: unknown;
  ack: Acknowledge;
}

export interface Socket {
  /** A bad app token is a `Refusal`. */
  open(): Promise<void>;
  close(): Promise<void>;
}

/** Bolt in Socket Mode, reconnecting for as long as it is open. */
export function createSocket(
  { botToken, appToken, apiUrl }: SlackTokens,
  log: pino.Logger,
  receive: (envelope: Envelope) => Promise<void>,
): Socket {
  const logger = libraryLogger(log);
  const receiver = new SocketModeReceiver({
    appToken,
    logger,
    // The library waits 5 s before it reconnects, and a failure then is an unhandled rejection.
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(apiUrl) },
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
    await receive({ id: String(args.context.envelopeId), body: args.body, ack });
  });

  const closing = new AbortController();
  let connectedAt: number | undefined;
  let failures = 0;

  async function connect(): Promise<void> {
    if (
      (await within(
        HELLO_TIMEOUT_MS,
        app.start().then(() => true),
      )) === undefined
    ) {
      await within(CLOSE_TIMEOUT_MS, receiver.client.disconnect());
      throw new Error("Slack's socket did not say hello");
    }
    connectedAt = Date.now();
  }

  async function reconnect(): Promise<void> {
    while (!closing.signal.aborted) {
      try {
        const backoff = Math.min(100 * (2 ** failures++ - 1), LONGEST_BACKOFF_MS);
        await sleep(backoff, undefined, { signal: closing.signal });
        return await connect();
      } catch (error) {
        if (!closing.signal.aborted) log.warn(`Reconnecting to Slack failed. ${passingCause(error)}`);
      }
    }
  }

  receiver.client.on("disconnected", () => {
    if (connectedAt === undefined) return;
    if (Date.now() - connectedAt > HEALTHY_MS) failures = 0;
    connectedAt = undefined;
    void reconnect();
  });

  return {
    open: () => withToken("SLACK_APP_TOKEN", connect),
    async close(): Promise<void> {
      closing.abort();
      await within(CLOSE_TIMEOUT_MS, receiver.client.disconnect());
    },
  };
}
