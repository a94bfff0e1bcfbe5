import type pino from "pino";
import type { Bot } from "../../chat/bot.js";
import { createAcknowledgements, within } from "../acknowledgements.js";
import type { Connection } from "../connection.js";
import { answer } from "./answer.js";
import { parsePayload } from "./payloads.js";
import { sendPost } from "./post.js";
import { createPrivateReplies } from "./private-replies.js";
import { parseReplyTo } from "./reply-address.js";
import { requestId } from "./request.js";
import { createSocket, type Envelope, type Socket } from "./socket.js";
import { type SlackTokens, workspaceName } from "./tokens.js";
import { createClient } from "./web-api.js";

export { checkSlackTokens } from "./tokens.js";

const DRAIN_MS = 3000;

export interface SlackOptions extends SlackTokens {
  log: pino.Logger;
  /** Writes a line for the person who started the bot. */
  print: (line: string) => void;
}

export function createSlack({ log, print, ...tokens }: SlackOptions): Connection {
  const client = createClient(tokens.botToken, tokens.apiUrl, log);
  const sendPrivately = createPrivateReplies(client);
  const acknowledgements = createAcknowledgements();
  const answering = new Set<Promise<void>>();
  let socket: Socket | undefined;

  async function receive(bot: Bot, { id: envelopeId, body, ack }: Envelope): Promise<void> {
    const incoming = parsePayload(body);
    if (incoming === undefined) return ack();
    const id = requestId(body, incoming, envelopeId);
    const work = acknowledgements
      .during(id, () => answer({ ...incoming, id }, ack, { bot, client, tokens, sendPrivately, log }))
      .catch((error: unknown) => log.error({ err: error }, "A Slack reply was not delivered"));
    answering.add(work);
    await work;
    answering.delete(work);
  }

  return {
    messenger: {
      post: (post) => sendPost(client, post),
      async reply({ channelId, userId, replyTo, view }): Promise<void> {
        const address = parseReplyTo(replyTo);
        if (address !== undefined) await acknowledgements.settled(address.requestId);
        await sendPrivately({ channelId, userId, response: address?.response }, view);
      },
    },
    async start(bot): Promise<void> {
      const workspace = await workspaceName(client);
      socket = createSocket(tokens, log, (envelope) => receive(bot, envelope));
      await socket.open();
      print(`Slack: connected to ${workspace}. Type /challenge today in any channel.`);
    },
    async stop(): Promise<void> {
      await within(DRAIN_MS, Promise.all(answering));
      await socket?.close();
    },
  };
}
