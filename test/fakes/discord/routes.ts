import { z } from "zod";
import { commandsBody, modalBody, suggestionsBody, threadBody } from "./limits.js";
import { EPHEMERAL, readMessage, rewrite } from "./messages.js";
import type { createRoles } from "./roles.js";
import {
  APPLICATION_ID,
  BOT_USER,
  type Channel,
  type FakeFile,
  type Interaction,
  type Message,
  newId,
  parseBody,
  Rejection,
  type State,
  TOKEN,
} from "./state.js";

export interface Call {
  /** "POST /channels/1/messages" */
  route: string;
  query: URLSearchParams;
  authorization?: string;
  body: unknown;
  files: FakeFile[];
}

const ACKNOWLEDGE_MS = 3000;
const TOKEN_LIFE_MS = 15 * 60_000;
const NONCE_LIFE_MS = 2 * 60_000;

function show(interaction: Interaction, message: Message, position = interaction.messages.length) {
  interaction.messages[position] = message;
  interaction.shown.push({ ...message });
  return message;
}

/** Changes the message whose button was pressed. */
function update(state: State, interaction: Interaction, body: unknown, files: FakeFile[]) {
  const message = rewrite(state, interaction.source!, body, files);
  interaction.shown.push({ ...message });
  return message;
}

const callbackBody = z.object({
  type: z.literal([4, 5, 6, 7, 8, 9]),
  data: z.looseObject({ flags: z.int().optional() }).default({}),
});

function acknowledge(state: State, call: Call, id: string, token: string) {
  const interaction = state.interactions.get(token);
  if (interaction?.acknowledgement)
    throw new Rejection(400, 40060, "Interaction has already been acknowledged.");
  if (interaction?.id !== id || state.now() - interaction.sentAt > ACKNOWLEDGE_MS) {
    throw new Rejection(404, 10062, "Unknown interaction");
  }
  const { type, data } = parseBody(callbackBody, call.body);
  if (type === 9 && interaction.payload.type === 5)
    throw new Rejection(400, 50035, "A modal cannot open another");
  const updates = type === 6 || type === 7;
  if ((type === 8) !== (interaction.payload.type === 4) || (updates && !interaction.source)) {
    throw new Rejection(400, 50035, "That callback does not answer this kind of interaction");
  }
  if (type === 5 && (data.flags ?? 0) & ~EPHEMERAL)
    throw new Rejection(400, 50035, "A deferral takes no such flag");
  if (type === 8) interaction.choices = parseBody(suggestionsBody, data).choices;
  if (type === 7) update(state, interaction, data, call.files);
  if (type === 9) interaction.modal = parseBody(modalBody, data);
  if (type === 4) show(interaction, readMessage(state, data, call.files));
  interaction.acknowledgement = type;
  interaction.ephemeral = Boolean((data.flags ?? 0) & EPHEMERAL);
  state.events.emit("interaction", interaction);
}

function useWebhook(state: State, call: Call, token: string, edits: boolean) {
  const interaction = state.interactions.get(token);
  if (!interaction?.acknowledgement) throw new Rejection(404, 10015, "Unknown Webhook");
  if (state.now() - interaction.sentAt > TOKEN_LIFE_MS)
    throw new Rejection(401, 50027, "Invalid Webhook Token");
  if (edits && interaction.modal) throw new Rejection(404, 10008, "Unknown Message");
  const sent = () => readMessage(state, call.body, call.files);
  const [original] = interaction.messages;
  let message: Message;
  if (interaction.acknowledgement === 6 || interaction.acknowledgement === 7) {
    message = edits ? update(state, interaction, call.body, call.files) : show(interaction, sent());
  } else if (edits || !original) {
    // A follow-up straight after a deferral fills the placeholder, whose visibility is already fixed.
    const placeholder = {
      id: newId(),
      author: BOT_USER,
      files: [],
      flags: interaction.ephemeral ? EPHEMERAL : 0,
    };
    message = show(interaction, rewrite(state, original ?? placeholder, call.body, call.files), 0);
  } else message = show(interaction, sent());
  state.events.emit("interaction", interaction);
  return onWire(message);
}

/** Discord gives no nonce back from history. */
function onWire({ id, author, content = "", embeds = [], components = [] }: Message) {
  return { id, author, content, embeds, components };
}

function findChannel(state: State, id: string): Channel {
  const channel = state.channels.get(id);
  if (!channel) throw new Rejection(404, 10003, "Unknown Channel");
  if (channel.access === "hidden") throw new Rejection(403, 50001, "Missing Access");
  return channel;
}

function createMessage(state: State, call: Call, channelId: string) {
  const channel = findChannel(state, channelId);
  if (channel.access === "read-only" || (channel.access === "no-files" && call.files.length > 0))
    throw new Rejection(403, 50013, "Missing Permissions");
  if ([...state.closedToMessages].some((userId) => state.directChannels.get(userId) === channelId)) {
    throw new Rejection(403, 50007, "Cannot send messages to this user");
  }
  const message = readMessage(state, call.body, call.files);
  const earlier = message.enforce_nonce ? state.nonces.get(message.nonce ?? "") : undefined;
  if (earlier && state.now() - earlier.at < NONCE_LIFE_MS) return onWire(earlier.message);
  if (message.nonce) state.nonces.set(message.nonce, { message, at: state.now() });
  channel.messages.push(message);
  return onWire(message);
}

function findMessage(channel: Channel, id: string): Message {
  const message = channel.messages.find((one) => one.id === id);
  if (!message) throw new Rejection(404, 10008, "Unknown Message");
  return message;
}

function editMessage(state: State, call: Call, channel: Channel, id: string) {
  const message = findMessage(channel, id);
  if (message.author.id !== BOT_USER.id)
    throw new Rejection(403, 50005, "Cannot edit another user's message");
  if (channel.access === "no-files" && call.files.length > 0)
    throw new Rejection(403, 50013, "Missing Permissions");
  return onWire(rewrite(state, message, call.body, call.files));
}

function startThread(call: Call, channel: Channel, id: string) {
  const message = findMessage(channel, id);
  if (channel.access === "no-threads") throw new Rejection(403, 50013, "Missing Permissions");
  if (![0, 5].includes(channel.type ?? 0))
    throw new Rejection(400, 50024, "Cannot execute action on this channel type");
  if (message.thread) throw new Rejection(400, 160004, "A thread has already been created for this message");
  message.thread = parseBody(threadBody, call.body).name;
  return { id, type: 11, name: message.thread };
}

function readHistory(state: State, { query }: Call, channelId: string) {
  const channel = findChannel(state, channelId);
  const limit = parseBody(z.int().min(1).max(100), Number(query.get("limit") ?? 50));
  if (channel.access === "no-history") return [];
  const after = query.get("after");
  const page = after
    ? channel.messages.filter((message) => BigInt(message.id) > BigInt(after)).slice(0, limit)
    : channel.messages.slice(-limit);
  return page.map(onWire).reverse();
}

function openDirectChannel(state: State, call: Call) {
  const { recipient_id: userId } = parseBody(z.object({ recipient_id: z.string() }), call.body);
  const id = state.directChannels.get(userId) ?? newId();
  state.directChannels.set(userId, id);
  if (!state.channels.has(id)) state.channels.set(id, { messages: [], access: "full" });
  return { id, type: 1 };
}

/** The JSON answer, or undefined for 204. */
export function handleCall(
  state: State & { roles: ReturnType<typeof createRoles> },
  call: Call,
  gatewayUrl: string,
): unknown {
  const [, , first = "", second = "", third = ""] = call.route.split("/");
  const route = call.route.replace(/^(\w+ \/(?:interactions|webhooks))\/\d+\/[^/]+/, "$1/:id/:token");
  switch (route) {
    case "POST /interactions/:id/:token/callback":
      return acknowledge(state, call, first, second);
    case "PATCH /webhooks/:id/:token/messages/@original":
      return useWebhook(state, call, second, true);
    case "POST /webhooks/:id/:token":
      return useWebhook(state, call, second, false);
  }
  if (call.authorization !== `Bot ${TOKEN}`) throw new Rejection(401, 0, "401: Unauthorized");
  if (/^\w+ \/guilds\/\d+\/(roles|members|channels)/.test(route)) {
    if (!state.joined.has(first)) throw new Rejection(404, 10004, "Unknown Guild");
    return state.roles.handle(route.replace(`/guilds/${first}`, ""), call.body);
  }
  switch (route) {
    case "GET /gateway/bot": {
      const { recommended, maxConcurrency } = state.sharding;
      const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: maxConcurrency };
      return { url: gatewayUrl, shards: recommended, session_start_limit: limit };
    }
    case "GET /applications/@me":
      return { id: APPLICATION_ID, ...state.application };
    case "GET /users/@me":
      return BOT_USER;
    case "POST /users/@me/channels":
      return openDirectChannel(state, call);
    case `PUT /applications/${APPLICATION_ID}/commands`:
      state.commands = parseBody(commandsBody, call.body);
      return state.commands;
    case `POST /channels/${first}/messages`:
      return createMessage(state, call, first);
    case `GET /channels/${first}/messages`:
      return readHistory(state, call, first);
    case `PATCH /channels/${first}/messages/${third}`:
      return editMessage(state, call, findChannel(state, first), third);
    case `POST /channels/${first}/messages/${third}/threads`:
      return startThread(call, findChannel(state, first), third);
    case `GET /channels/${first}`:
      return { id: first, type: findChannel(state, first).type ?? 0 };
    case `GET /channels/${first}/messages/${third}`:
      if (findChannel(state, first).access === "no-history")
        throw new Rejection(403, 50001, "Missing Access");
      return onWire(findMessage(findChannel(state, first), third));
    case `GET /guilds/${first}`:
      if (!state.joined.has(first)) throw new Rejection(404, 10004, "Unknown Guild");
      return { id: first };
    default:
      throw new Rejection(404, 0, "404: Not Found");
  }
}
