import pino from "pino";
import type { Bot } from "../../../src/chat/bot.js";
import type { Request } from "../../../src/chat/request.js";
import type { Connection } from "../../../src/platforms/connection.js";
import { createSlack } from "../../../src/platforms/slack/connection.js";
import type { Action, ChatDriver, ChatDriverFactory, Person, Seen } from "../chat-driver.js";
import { buttonPress, type Interaction, modalSubmission, renaming, slashCommand } from "./people.js";
import { buttonsIn, filesIn, type Json, readMessage } from "./reading.js";
import { type SlackServer, startSlackServer } from "./server.js";
import { createService } from "./service.js";
import { CHANNEL, type Delivered, OTHER_CHANNEL } from "./workspace.js";

const idOf = (person: Person) => `U0${person.toUpperCase()}`;
const escaped = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const createSlackDriver: ChatDriverFactory = async () => driveSlack(await startSlackServer());

/** For a test that also needs the server itself. */
export function driveSlack(slack: SlackServer): ChatDriver {
  const unasked = new Map<string, Seen[]>();
  let bot: Bot | undefined;
  let connection: Connection | undefined;
  let handled: Request | undefined;
  let pictureIsDue = false;
  let turn: Promise<unknown> = Promise.resolve();

  function seen(messages: Delivered[]): Seen {
    return {
      text: messages.map(({ body }) => readMessage(body)).join("\n"),
      buttons: messages.flatMap(({ body }) => buttonsIn(body).map(({ text }) => text.text)),
      files: messages
        .flatMap(({ body }) => filesIn(body))
        .map((id) => slack.files.get(id) as Seen["files"][0]),
    };
  }

  /** Nothing on the wire says which parts make one view, so views to one reader go one at a time. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  }

  async function collect<T>(reader: string | undefined, work: () => Promise<T>): Promise<T> {
    const from = slack.messages.length;
    const result = await work();
    const parts = slack.messages.slice(from).filter(({ to }) => to === reader);
    const key = reader ?? "channel";
    if (parts.length > 0) unasked.set(key, [...(unasked.get(key) ?? []), seen(parts)]);
    slack.emit("change");
    return result;
  }

  function act(make: () => Interaction): Promise<Seen> {
    return inTurn(async () => {
      const interaction = make();
      const [from, modals] = [slack.messages.length, slack.modals.length];
      const answer = () =>
        slack.messages
          .slice(from)
          .filter(
            ({ to, ts }) =>
              to === interaction.user && !slack.messages.some(({ replaces }) => replaces === ts),
          );
      pictureIsDue = false;
      // A late acknowledgement is dropped with its answer, which would then be awaited for ever.
      if (!(await slack.send(interaction))) throw new Error("Slack got no acknowledgement within 3 s");
      await slack.until(() => answer().length > 0 || slack.modals.length > modals);
      // A follow-up waits for the whole answer, and an empty one sends nothing.
      if (handled)
        await connection?.messenger.reply({
          ...handled.origin,
          replyTo: handled.replyTo,
          view: { blocks: [] },
        });
      await slack.until(() => !pictureIsDue || seen(answer()).files.length > 0);
      return seen(answer());
    });
  }

  function type(command: string, { as, options = {}, elsewhere }: Action): Promise<Seen> {
    const [name, ...words] = command.split(" ");
    const definition = bot?.slashCommands
      .flatMap(({ commands }) => commands)
      .find((each) => each.name === command);
    for (const option of definition?.options ?? []) {
      const value = options[option.name];
      if (value !== undefined)
        words.push(option.kind === "code" || command === "submit" ? value : `${option.name}:${value}`);
    }
    const mentions = name === "duel" ? /&lt;(@U\w+(?:\|\w*)?)&gt;/g : /&lt;(#C\w+\|\w*)&gt;/g;
    const text = escaped(words.join(" ")).replace(mentions, "<$1>");
    return act(() => slashCommand(slack, idOf(as), `/${name}`, text, elsewhere ? OTHER_CHANNEL : CHANNEL));
  }

  async function throughForm(command: string, typed: Action, { as, options, file }: Action): Promise<Seen> {
    const opened = slack.modals.length;
    const answer = await type(command, typed);
    const view = slack.modals[opened]?.view;
    return view ? act(() => modalSubmission(slack, idOf(as), view, { ...options, file })) : answer;
  }

  return {
    platform: "slack",
    service: createService(slack),
    connect() {
      const real = createSlack({ ...slack.tokens, log: pino({ level: "silent" }), print: () => {} });
      connection = real;
      return {
        messenger: {
          ...real.messenger,
          post: (post) => collect(undefined, () => real.messenger.post(post)),
          reply: (reply) => inTurn(() => collect(reply.userId, () => real.messenger.reply(reply))),
        },
        start(started) {
          bot = started;
          return real.start({
            ...started,
            async handle(request) {
              const reply = await started.handle((handled = request));
              pictureIsDue = reply.kind === "view" && reply.view.blocks.some(({ kind }) => kind === "image");
              return reply;
            },
          });
        },
        stop: () => real.stop(),
      };
    },
    run(command, action) {
      if (!action.file) return type(command, action);
      const { code: _code, language: _language, input: _input, ...words } = action.options ?? {};
      return throughForm(command, { as: action.as, options: words }, action);
    },
    fillForm: (command, action) => throughForm(command, { as: action.as }, action),
    async openForm(command, as) {
      const opened = slack.modals.length;
      await type(command, { as });
      const inputs: Json[] = slack.modals[opened]?.view.blocks;
      const boxes = inputs.filter(({ element }) => element.type === "plain_text_input");
      return Object.fromEntries(
        boxes.map(({ block_id, element }) => [block_id, element.initial_value ?? ""]),
      );
    },
    rename: (person, name) => void inTurn(() => slack.send(renaming(slack, idOf(person), name))),
    userId: idOf,
    press(label, as) {
      const message = slack.messages.findLast(
        (each) => (each.to ?? idOf(as)) === idOf(as) && seen([each]).buttons.includes(label),
      );
      if (!message) throw new Error(`${as} sees no ${label} button`);
      return act(() => buttonPress(slack, idOf(as), message, label));
    },
    nextVerdict: (to) => slack.until(() => unasked.get(idOf(to))?.shift()),
    nextPost: () => slack.until(() => unasked.get("channel")?.shift()),
    channelTexts: () =>
      slack.messages.filter(({ to }) => to === undefined).map(({ body }) => readMessage(body)),
    rejections: () => [...slack.rejections],
    pings: () => [...slack.pings],
    close: () => slack.close(),
  };
}
