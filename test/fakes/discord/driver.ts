import { pino } from "pino";
import type { Bot } from "../../../src/chat/bot.js";
import type { Messenger } from "../../../src/chat/messenger.js";
import { createDiscord } from "../../../src/platforms/discord/connection.js";
import { drawAnswer } from "../../../src/platforms/discord/paging.js";
import { drawView } from "../../../src/platforms/discord/message.js";
import { decodeWebhook } from "../../../src/platforms/discord/webhook.js";
import type { ChatDriver, ChatDriverFactory, Person, Seen } from "../chat-driver.js";
import type { Member } from "./people.js";
import { EPHEMERAL } from "./messages.js";
import { readMessages } from "./reader.js";
import { startFakeDiscord } from "./server.js";
import { createService } from "./service.js";
import { CHANNEL_ID, type Interaction, type Message, OTHER_CHANNEL_ID } from "./state.js";

export const MEMBERS: Record<Person, Member> = {
  ada: { id: "800000000000000001", name: "ada", permissions: 32 },
  kit: { id: "800000000000000002", name: "kit" },
  noor: { id: "800000000000000003", name: "noor" },
};

function see(messages: Message[]): Seen {
  const { text, buttons } = readMessages(messages);
  return { text, buttons, files: messages.flatMap((message) => message.files) };
}

export const createDiscordDriver: ChatDriverFactory = () => drive();

/** Each call takes 150 to 300 ms, in an order that lets a later one overtake. */
export const createDistantDiscordDriver: ChatDriverFactory = () => {
  let calls = 0;
  return drive(() => 150 + ((calls++ * 97) % 151));
};

async function drive(delayMs?: () => number): Promise<ChatDriver> {
  const discord = await startFakeDiscord({ delayMs });
  // A busy machine must not fail a test of the game. The adapter's own tests hold it to Discord's deadlines.
  const started = Date.now();
  discord.now = () => started;
  // Nothing on the wire says that a message is the last of its view, so the driver watches the bot's side
  // to learn when to look. What it then reports is only what reached the server.
  const answerLengths = new Map<string, number>();
  const posts: Seen[] = [];
  const verdicts: { userId: string; seen: Seen }[] = [];

  const members = structuredClone(MEMBERS);
  const inChannel = (id = CHANNEL_ID) => discord.channels.get(id)?.messages ?? [];
  const interactions = () => [...discord.interactions.values()];

  function watchBot(bot: Bot): Bot {
    return {
      ...bot,
      async handle(request) {
        const reply = await bot.handle(request);
        if (reply.kind === "view")
          answerLengths.set(request.id, drawAnswer(reply.view, request.command).length);
        return reply;
      },
    };
  }

  function watchMessenger(messenger: Messenger): Messenger {
    const reported = new Set<string>();
    return {
      ...messenger,
      async post(post) {
        const id = await messenger.post(post);
        const upToLast = inChannel(post.channelId).filter((message) => BigInt(message.id) <= BigInt(id));
        const parts = upToLast.slice(-drawView(post.view).length);
        if (!reported.has(id)) posts.push(see(parts));
        reported.add(id);
        discord.events.emit("change");
        return id;
      },
      async reply(reply) {
        const direct = () => inChannel(discord.directChannels.get(reply.userId) ?? "");
        const before = direct().length;
        await messenger.reply(reply);
        const shown = discord.interactions.get(decodeWebhook(reply.replyTo)?.token ?? "")?.shown ?? [];
        const parts =
          direct().length > before ? direct().slice(before) : shown.slice(-drawView(reply.view).length);
        verdicts.push({ userId: reply.userId, seen: see(parts) });
        discord.events.emit("change");
      },
    };
  }

  async function answerTo(interaction: Interaction): Promise<Seen> {
    const length = () => answerLengths.get(interaction.id) ?? 1;
    const refusal = () => discord.rejections.find((line) => line.includes(interaction.token));
    await discord.until(() => interaction.modal ?? refusal() ?? interaction.shown.length >= length());
    if (refusal()) throw new Error(`Discord refused the answer: ${refusal()}`);
    if (interaction.modal) return { text: interaction.modal.title, buttons: [], files: [] };
    return see(interaction.shown.slice(0, length()));
  }

  function pressNewest(label: string, as: Member): Interaction {
    const own = interactions().flatMap((one) => (one.userId === as.id ? one.messages : []));
    const message = [...inChannel(), ...own]
      .toSorted((a, b) => Number(BigInt(b.id) - BigInt(a.id)))
      .find((one) => see([one]).buttons.includes(label));
    if (!message) throw new Error(`${as.name} sees no "${label}" button`);
    return discord.press(message, label, { as });
  }

  /** A form that was slow to come is offered through a button. */
  async function openForm(command: string, as: Member): Promise<Interaction> {
    const typed = discord.command(command, { as });
    if (!(await answerTo(typed)).buttons.includes("Open the form")) return typed;
    const pressed = pressNewest("Open the form", as);
    await answerTo(pressed);
    return pressed;
  }

  return {
    platform: "discord",
    service: createService(discord),
    connect() {
      const { token, apiUrl } = discord;
      const connection = createDiscord({ token, apiUrl, log: pino({ level: "silent" }), print: () => {} });
      return {
        messenger: watchMessenger(connection.messenger),
        start: (bot) => connection.start(watchBot(bot)),
        stop: () => connection.stop(),
      };
    },
    run(command, action) {
      const channelId = action.elsewhere ? OTHER_CHANNEL_ID : CHANNEL_ID;
      const others = Object.values(members);
      return answerTo(discord.command(command, { ...action, others, channelId, as: members[action.as] }));
    },
    async fillForm(command, action) {
      const as = members[action.as];
      return answerTo(discord.submit(await openForm(command, as), { ...action, as }));
    },
    async openForm(command, as) {
      const { modal } = await openForm(command, members[as]);
      const inputs =
        modal?.components.flatMap((holder) => (holder.type === 18 ? [holder.component] : [])) ?? [];
      return Object.fromEntries(
        inputs.flatMap((input) => (input.type === 4 && input.value ? [[input.custom_id, input.value]] : [])),
      );
    },
    rename(person, name) {
      members[person].name = name;
    },
    userId: (person) => members[person].id,
    press: (label, as) => answerTo(pressNewest(label, members[as])),
    nextVerdict: (to) =>
      discord.until(() => {
        const index = verdicts.findIndex((verdict) => verdict.userId === MEMBERS[to].id);
        return index >= 0 && verdicts.splice(index, 1)[0]?.seen;
      }),
    nextPost: () => discord.until(() => posts.shift()),
    channelTexts() {
      const leaked = interactions().flatMap((one) =>
        one.messages.filter((message) => !((message.flags ?? 0) & EPHEMERAL)),
      );
      return [...inChannel(), ...leaked].map((message) => see([message]).text);
    },
    rejections: () => discord.rejections,
    pings: () => discord.pings,
    close: () => discord.close(),
  };
}
