// What people do and see, in the same words on both loopback servers. A person is `{ id, name, admin? }`.
import { readMessages } from "../../test/fakes/discord/reader.js";
import { startFakeDiscord } from "../../test/fakes/discord/server.js";
import { GUILD_ID } from "../../test/fakes/discord/state.js";
import { buttonPress, slashCommand } from "../../test/fakes/slack/people.js";
import { readMessage } from "../../test/fakes/slack/reading.js";
import { startSlackServer } from "../../test/fakes/slack/server.js";
import { DEADLINE_MS, TEAM } from "../../test/fakes/slack/workspace.js";

/** The times of the calls that match, as the server goes on taking them. */
function timesOf(events, calls, pattern) {
  const times = [];
  let read = 0;
  events.on("change", () => {
    for (; read < calls.length; read++) if (pattern.test(calls[read])) times.push(Date.now());
  });
  return times;
}

/** `acknowledged` gives the milliseconds that it took, or nothing if it missed the platform's deadline. */
function exchange(send, text) {
  const [sentAt, began] = [Date.now(), performance.now()];
  return {
    sentAt,
    text,
    acknowledged: send().then((taken) => (taken ? performance.now() - began : undefined)),
  };
}

export async function discordChat() {
  const server = await startFakeDiscord();
  const waiting = new Map();
  server.events.on("interaction", (interaction) => waiting.get(interaction)?.(true));
  const textOf = (messages) => readMessages(messages).text;
  const member = ({ id, name, admin }) => ({ id, name, permissions: admin ? 8 : 0 });

  function act(send, repeated) {
    let interaction;
    const sent = () =>
      new Promise((resolve) => {
        interaction = send();
        waiting.set(interaction, resolve);
        setTimeout(resolve, DEADLINE_MS, false);
        if (repeated) server.repeat(interaction);
      });
    return exchange(sent, () => textOf(interaction.shown));
  }

  return {
    platform: "discord" as const,
    communityId: GUILD_ID,
    server,
    person: (n, admin = false) => ({ id: String(7_000_000 + n), name: `p${n}`, admin }),
    openChannel(n) {
      const id = `80000000000000${1000 + n}`;
      server.channels.set(id, { messages: [], access: "full" });
      return id;
    },
    type: (as, channelId, words, options = {}, repeated = false) =>
      act(() => server.command(words, { as: member(as), channelId, options }), repeated),
    press: (as, { channelId, message }, label, repeated = false) =>
      act(() => server.press(message, label, { as: member(as), channelId }), repeated),
    /** What the whole channel sees, as last edited. */
    posts: (channelId) =>
      server.channels
        .get(channelId)
        .messages.map((message) => ({ channelId, message, text: textOf([message]) })),
    /** What reached the person other than as an answer. */
    inbox: ({ id }) => server.channels.get(server.directChannels.get(id))?.messages ?? [],
    editLimit: { edits: 5, ms: 5000 },
    edits: timesOf(server.events, server.calls, /^PATCH \/channels\//),
    refused: () => server.rejections.length + server.globalLimit.refused,
  };
}

/** The slash command, and the text after it. */
export function typedOnSlack(words, given: Record<string, string>): [string, string] {
  const { code, ...options } = given;
  const [name, ...typed] = words.split(" ");
  for (const [option, value] of Object.entries(options))
    typed.push(name === "submit" ? value : `${option}:${value}`);
  if (code) typed.push(`\`\`\`\n${code}\n\`\`\``);
  const text = typed.join(" ").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [`/${name}`, text];
}

export async function slackChat() {
  const server = await startSlackServer();

  function act(interaction, repeated) {
    // Its answers are filed under a name of their own, since nothing else ties one to what it answers.
    const url = interaction.payload.response_url.split("/").at(-1);
    interaction.channel = server.responseUrls.get(url).channel = url;
    if (repeated) void server.send(interaction);
    const answers = () => server.messages.filter(({ channel }) => channel === url);
    return exchange(
      () => server.send(interaction),
      () =>
        answers()
          .map(({ body }) => readMessage(body))
          .join("\n"),
    );
  }

  return {
    platform: "slack" as const,
    communityId: TEAM.id,
    server,
    person(n, admin = false) {
      server.users.set(`U${n}`, { name: `p${n}`, is_admin: admin });
      return { id: `U${n}`, name: `p${n}`, admin };
    },
    openChannel(n) {
      server.channels.set(`C${1000 + n}`, { member: true });
      return `C${1000 + n}`;
    },
    type: (as, channelId, words, options = {}, repeated = false) =>
      act(slashCommand(server, as.id, ...typedOnSlack(words, options), channelId), repeated),
    press: (as, { message }, label, repeated = false) =>
      act(buttonPress(server, as.id, message, label), repeated),
    posts: (channelId) =>
      server.messages
        .filter(({ channel, to }) => channel === channelId && !to)
        .map((message) => ({ channelId, message, text: readMessage(message.body) })),
    inbox: ({ id }) =>
      server.messages.filter(({ to, via }) => to === id && ["dm", "ephemeral"].includes(via)),
    editLimit: { edits: 50, ms: 60_000 },
    edits: timesOf(server, server.calls, /^chat\.update$/),
    refused: () => server.rejections.length + server.postingLimit.refused,
  };
}
