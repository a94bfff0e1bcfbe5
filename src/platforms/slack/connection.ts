import type pino from "pino";
import type { Bot } from "../../chat/bot.js";
import { createAcknowledgements, within } from "../acknowledgements.js";
import { type Connection, createBreaker } from "../connection.js";
import { answer } from "./answer.js";
import { parseEvent } from "./events.js";
import { sendDirect } from "./direct.js";
import { createHome, type RefreshHome } from "./home.js";
import { reportLoss } from "./losses.js";
import { createNames } from "./names.js";
import { findPostingProblems } from "./permissions.js";
import type { Parts } from "./parts.js";
import { parsePayload } from "./payloads.js";
import { createPictures } from "./pictures.js";
import { editPost, sendPost } from "./post.js";
import { prefixView } from "./prefix.js";
import { createPrivateReplies } from "./private-replies.js";
import { createRedraw } from "./redraw.js";
import { parseReplyTo } from "./reply-address.js";
import { requestId } from "./request.js";
import { createSocket, type Envelope, type Socket } from "./socket.js";
import { deadBotToken, type SlackTokens, workspaceName } from "./tokens.js";
import { createClient } from "./web-api.js";
import { createWorkspace } from "./workspace.js";

export { checkSlackTokens } from "./tokens.js";

const DRAIN_MS = 3000;

export interface SlackOptions extends SlackTokens {
  /** With "ws-", the commands are /ws-submit and so on. */
  prefix?: string | undefined;
  log: pino.Logger;
  /** Writes a line for the person who started the bot. */
  print: (line: string) => void;
}

export function createSlack({ log, print, prefix = "", ...tokens }: SlackOptions): Connection {
  const { broken, broke } = createBreaker();
  // The socket runs on the app's token, so it stays up when the bot's is revoked.
  const client = createClient(tokens.botToken, tokens.apiUrl, log, (error) => {
    const refusal = deadBotToken(error);
    if (refusal) broke(refusal);
  });
  const names = createNames(client);
  const parts: Parts = {
    client,
    tokens,
    prefix,
    names,
    pictures: createPictures(client, log),
    redraw: createRedraw(client, log),
    workspace: createWorkspace(client),
    log,
  };
  const sendPrivately = createPrivateReplies(parts);
  const acknowledgements = createAcknowledgements();
  const underWay = new Set<Promise<void>>();
  let socket: Socket | undefined;
  let refreshHome: RefreshHome | undefined;

  /** `stop` waits for this work, which must not reject. */
  async function finishing(work: Promise<void>): Promise<void> {
    underWay.add(work);
    await work;
    underWay.delete(work);
  }

  /** What is done from the Home tab has the person as its channel, and may change what the tab shows. */
  function afterAction(place: { communityId: string; channelId: string; userId: string }): void {
    if (refreshHome && place.channelId === place.userId)
      void finishing(refreshHome(place.communityId, place.userId));
  }

  async function receive(bot: Bot, { id: envelopeId, body, ack }: Envelope): Promise<void> {
    const callback = parseEvent(body);
    if (callback?.event.type === "user_change") return names.changed(callback.event.user);
    if (callback) return refreshHome?.(callback.team_id, callback.event.user);
    const incoming = parsePayload(body);
    if (incoming === undefined) return ack().then(() => reportLoss(bot, parts, body));
    const id = requestId(body, incoming, envelopeId);
    await acknowledgements
      .during(id, () => answer({ ...incoming, id }, ack, { ...parts, bot, sendPrivately }))
      .catch((error: unknown) => log.error({ err: error }, "A Slack reply was not delivered"));
    afterAction(incoming);
  }

  return {
    messenger: {
      post: (post) => sendPost(parts, { ...post, view: prefixView(post.view, prefix) }),
      edit: (edit) => editPost(parts, { ...edit, view: prefixView(edit.view, prefix) }),
      direct: (message) => sendDirect(client, { ...message, view: prefixView(message.view, prefix) }),
      postingProblems: ({ channelId }) => findPostingProblems(client, channelId),
      channelName: ({ channelId }) =>
        client.conversations.info({ channel: channelId }).then(
          ({ channel }) => channel?.name,
          () => undefined,
        ),
      async reply({ replyTo, view, ...place }): Promise<void> {
        const address = parseReplyTo(replyTo);
        if (address !== undefined) await acknowledgements.settled(address.requestId);
        // The store empties an address once it has expired, and the player may have left long since.
        const response = replyTo === "" ? { url: "", issuedAt: 0 } : address?.response;
        await sendPrivately({ ...place, response }, prefixView(view, prefix));
        afterAction(place);
      },
    },
    async start(bot): Promise<void> {
      const workspace = await workspaceName(client);
      await parts.workspace.learn();
      refreshHome = createHome(bot, parts);
      socket = createSocket(tokens, log, {
        broke,
        receive: (envelope) =>
          finishing(
            receive(bot, envelope).catch((error: unknown) =>
              log.warn({ err: error }, "A Slack event was lost"),
            ),
          ),
      });
      await socket.open();
      print(`Slack: connected to ${workspace}. Type /${prefix}challenge today in any channel.`);
    },
    isConnected: () => socket?.isOpen() ?? false,
    broken,
    async stop(): Promise<void> {
      names.stop();
      await within(
        DRAIN_MS,
        Promise.all(underWay).then(() => parts.pictures.settled()),
      );
      await socket?.close();
    },
  };
}
