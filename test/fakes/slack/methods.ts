import { homeFault, modalFault } from "./limits.js";
import { type Json, pingsIn } from "./reading.js";
import { APP_TOKEN, BOT_TOKEN, BOT_USER, DEADLINE_MS, Rejection, TEAM, type Workspace } from "./workspace.js";

/** Small, so that a client that does not turn pages is found out. */
const HISTORY_PAGE = 15;

function channelOf(slack: Workspace, id: string) {
  const channel = slack.channels.get(id);
  if (!channel || (channel.private && !channel.member)) throw new Rejection("channel_not_found");
  return channel;
}

function checkMember(slack: Workspace, id: string) {
  if (!channelOf(slack, id).member) throw new Rejection("not_in_channel");
}

function checkWritable(slack: Workspace, id: string) {
  if (channelOf(slack, id).archived) throw new Rejection("is_archived");
  checkMember(slack, id);
  if (channelOf(slack, id).readOnly) throw new Rejection("restricted_action");
  const { refuses } = channelOf(slack, id);
  if (refuses) throw new Rejection(refuses);
}

function postAt(slack: Workspace, channel: string, ts: string) {
  const post = slack.messages.find(
    (each) => ["post", "dm"].includes(each.via) && each.channel === channel && each.ts === ts,
  );
  if (!post) throw new Rejection("message_not_found");
  return post;
}

function say(slack: Workspace, channel: string, body: Json) {
  const to = channel.replace(/^D/, "U");
  if (slack.users.has(to)) return slack.deliver({ via: "dm", channel: to.replace(/^U/, "D"), to, body });
  checkWritable(slack, channel);
  if (body.thread_ts) postAt(slack, channel, body.thread_ts);
  return slack.deliver({ via: "post", channel, body });
}

const SCOPES: Record<string, string> = {
  "conversations.info": "channels:read",
  "conversations.history": "channels:history",
  "files.completeUploadExternal": "files:write",
  "files.delete": "files:write",
  "files.getUploadURLExternal": "files:write",
  "files.info": "files:read",
  "users.info": "users:read",
};

const METHODS: Record<string, (slack: Workspace, args: Json) => Json> = {
  "auth.test": (slack) => ({
    team: TEAM.name,
    team_id: TEAM.id,
    user_id: BOT_USER,
    bot_id: "B0BOT",
    ...slack.grid,
  }),
  "apps.connections.open": (slack) => ({ url: `${slack.origin.replace("http", "ws")}/socket` }),
  "users.info"(slack, { user }) {
    if (!slack.users.has(user)) throw new Rejection("user_not_found");
    return { user: { id: user, team_id: TEAM.id, ...slack.users.get(user) } };
  },
  "chat.postMessage"(slack, args) {
    const { channel, ts } = say(slack, args.channel, args);
    return { channel, ts };
  },
  "chat.postEphemeral"(slack, args) {
    checkWritable(slack, args.channel);
    if (!slack.users.has(args.user)) throw new Rejection("user_not_in_channel");
    return {
      message_ts: slack.deliver({ via: "ephemeral", channel: args.channel, to: args.user, body: args }).ts,
    };
  },
  "chat.update"(slack, args) {
    if (!args.channel.startsWith("D")) checkWritable(slack, args.channel);
    const post = postAt(slack, args.channel, args.ts);
    slack.check(args);
    slack.pings.push(...pingsIn(args));
    post.body = args;
    slack.emit("change");
    return { channel: args.channel, ts: args.ts };
  },
  "conversations.info"(slack, args) {
    const { name, member, archived } = channelOf(slack, args.channel);
    return { channel: { id: args.channel, name, is_member: member, is_archived: archived } };
  },
  "conversations.join"(slack, args) {
    const channel = channelOf(slack, args.channel);
    if (channel.archived) throw new Rejection("is_archived");
    channel.member = true;
    return { channel: { id: args.channel } };
  },
  "conversations.history"(slack, args) {
    checkMember(slack, args.channel);
    const all = slack.messages
      .filter(
        ({ channel, to, ts }) => channel === args.channel && !to && Number(ts) > Number(args.oldest ?? 0),
      )
      .filter(
        ({ ts }) => !args.latest || ts < args.latest || (ts === args.latest && args.inclusive === "true"),
      )
      .map(({ ts, body: { text, blocks, files, metadata } }) => {
        const shown =
          args.include_all_metadata === "true" ? metadata : metadata && { event_type: metadata.event_type };
        const reply_count = slack.threadReplies.filter(({ body }) => body.thread_ts === ts).length;
        return { ts, user: BOT_USER, text, blocks, files, metadata: shown, reply_count };
      })
      .reverse();
    const start = Number(args.cursor ?? 0);
    const end = start + Math.min(Number(args.limit ?? 100), HISTORY_PAGE);
    const more = end < all.length;
    return {
      messages: all.slice(start, end),
      has_more: more,
      response_metadata: { next_cursor: more ? `${end}` : "" },
    };
  },
  "views.open"(slack, { trigger_id, view }) {
    const trigger = slack.triggers.get(trigger_id);
    if (!trigger) throw new Rejection("invalid_trigger_id");
    if (trigger.used) throw new Rejection("exchanged_trigger_id");
    if (slack.now() - trigger.at > DEADLINE_MS) throw new Rejection("expired_trigger_id");
    trigger.used = true;
    return { view: showModal(slack, trigger.user, view) };
  },
  "views.update"(slack, { view_id, hash, view }) {
    const open = slack.modals.findLast((each) => each.view.id === view_id);
    if (!open) throw new Rejection("not_found");
    if (hash && hash !== open.view.hash) throw new Rejection("hash_conflict");
    return { view: showModal(slack, open.user, view, view_id) };
  },
  "views.publish"(slack, { user_id: user, view }) {
    const fault = homeFault(view);
    if (fault || !slack.users.has(user)) throw new Rejection(fault ?? "user_not_found");
    slack.checkPictures(view);
    slack.homes.push({ user, view });
    slack.emit("change");
    return { view };
  },
  "files.info"(slack, { file: id }) {
    const left = slack.processing.get(id);
    if (left === undefined) throw new Rejection("file_not_found");
    slack.processing.set(id, Math.max(left - 1, 0));
    return { file: { id, mimetype: left > 0 ? "" : "image/png" } };
  },
  "files.delete"(slack, { file: id }) {
    if (slack.deletedFiles.has(id)) throw new Rejection("file_deleted");
    if (!slack.files.has(id)) throw new Rejection("file_not_found");
    if (!slack.processing.has(id)) throw new Rejection("cant_delete_file");
    if (slack.keepsFiles) throw new Rejection("file_deleting_disabled");
    slack.files.delete(id);
    slack.processing.delete(id);
    slack.deletedFiles.add(id);
    slack.emit("change");
    return {};
  },
  "files.getUploadURLExternal"(slack, { filename, length }) {
    if (!filename || !(Number(length) > 0)) throw new Rejection("invalid_arguments");
    const id = slack.newId("F");
    slack.files.set(id, { name: filename });
    return { file_id: id, upload_url: `${slack.origin}/upload/${id}` };
  },
  "files.completeUploadExternal"(slack, args) {
    const files = args.files.map(({ id, title }: Json) => {
      const file = slack.files.get(id);
      if (!file?.bytes) throw new Rejection("file_not_found");
      slack.processing.set(id, slack.fileLag);
      return { id, title, name: file.name };
    });
    if (args.channel_id?.startsWith("U")) throw new Rejection("invalid_arguments channel_id is a user");
    if (args.channel_id) say(slack, args.channel_id, { files });
    return { files };
  },
};

export function showModal(slack: Workspace, user: string, view: Json, id = slack.newId("V")): Json {
  const fault = modalFault(view);
  if (fault) throw new Rejection(fault);
  slack.checkPictures(view);
  const shown = { ...view, id, hash: slack.newId("hash-") };
  slack.modals.push({ user, view: shown });
  slack.emit("change");
  return shown;
}

export function callMethod(
  slack: Workspace,
  name: string,
  token: string | undefined,
  form: URLSearchParams,
): Json {
  const method = METHODS[name];
  if (!method) throw new Rejection("unknown_method");
  if (!token) throw new Rejection("not_authed");
  if (token !== BOT_TOKEN && token !== APP_TOKEN) throw new Rejection("invalid_auth");
  if (slack.uninstalled && token === BOT_TOKEN) throw new Rejection("account_inactive");
  const wanted = name === "apps.connections.open" ? APP_TOKEN : BOT_TOKEN;
  if (token !== wanted && name !== "auth.test") throw new Rejection("not_allowed_token_type");
  if (SCOPES[name] && !slack.scopes.has(SCOPES[name])) throw new Rejection("missing_scope");
  const nested = ["blocks", "metadata", "view", "files"];
  const args = [...form].map(([key, value]) => [key, nested.includes(key) ? JSON.parse(value) : value]);
  return method(slack, Object.fromEntries(args));
}

export function useResponseUrl(slack: Workspace, id: string, body: Json) {
  const url = slack.responseUrls.get(id);
  if (!url) throw new Rejection("invalid_url");
  if (slack.now() - url.at > 30 * 60_000) throw new Rejection("expired_url");
  if (++url.uses > 5) throw new Rejection("used_url");
  // Unless told otherwise, the response to a button replaces its message, for all who can see that.
  const isPublic = body.response_type === "in_channel" || (url.shared && body.replace_original !== false);
  const replaces = body.replace_original === false ? undefined : url.ts;
  const { ts } = slack.deliver({
    via: "response_url",
    channel: url.channel,
    to: isPublic ? undefined : url.user,
    // Slack promises a thread only to a response that the whole channel sees.
    body: isPublic ? body : { ...body, thread_ts: undefined },
    replaces,
  });
  // A slash command has no message of its own, so its first response is its original.
  if (replaces || (!url.ts && !url.shared)) url.ts = ts;
}
