import type pino from "pino";
import type { Bot } from "../../chat/bot.js";
import type { Form, Reply, View } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { within } from "../acknowledgements.js";
import { label } from "./fitting.js";
import { drawView } from "./message.js";
import { drawForm } from "./modal.js";
import type { Incoming } from "./payloads.js";
import type { SendPrivately } from "./private-replies.js";
import { toRequest } from "./request.js";
import type { SlackTokens } from "./tokens.js";
import { errorCode, type WebClient } from "./web-api.js";

/** Leaves a second of Slack's three for the network. */
const QUICK_MS = 2000;
const LONGEST_FIELD_ERROR = 300;

export type Acknowledge = (payload?: object) => Promise<void>;

export interface Answering {
  bot: Bot;
  client: WebClient;
  tokens: SlackTokens;
  sendPrivately: SendPrivately;
  log: pino.Logger;
}

/** Acknowledges after the bot has answered, so that code is stored first, unless that would be too late. */
export async function answer(
  incoming: Incoming & { id: string },
  ack: Acknowledge,
  parts: Answering,
): Promise<void> {
  const pending = ask(incoming, parts);
  const quick = await within(QUICK_MS, pending);
  const payload = quick === undefined ? undefined : acknowledgementOf(incoming, quick);
  try {
    await ack(payload);
    if (payload !== undefined) return;
  } catch (error) {
    parts.log.warn({ err: error }, "A Slack acknowledgement was lost with its socket");
  }
  const reply = await pending;
  const view = reply.kind === "view" ? reply.view : await openForm(incoming, reply.form, parts);
  if (view !== undefined) await parts.sendPrivately(incoming, view);
}

async function ask(incoming: Incoming & { id: string }, parts: Answering): Promise<Reply> {
  try {
    const reply = await parts.bot.handle(
      toRequest(incoming, incoming.invocation(parts.bot.slashCommands), parts),
    );
    // Drawn once here so that what cannot be drawn becomes a sentence, and not a missed acknowledgement.
    if (reply.kind === "form") drawForm(reply.form, incoming);
    else drawView(reply.view);
    return reply;
  } catch (error) {
    if (!(error instanceof Refusal)) parts.log.error({ err: error }, "A Slack request failed");
    const sentence =
      error instanceof Refusal ? error.message : "Something went wrong on our side; please try again.";
    return { kind: "view", view: { blocks: [{ kind: "text", spans: [sentence] }], tone: "bad" } };
  }
}

/** The whole reply, where the acknowledgement can carry it. */
function acknowledgementOf(incoming: Incoming, reply: Reply): object | undefined {
  if (reply.kind === "form") {
    return incoming.via === "form"
      ? { response_action: "update", view: drawForm(reply.form, incoming) }
      : undefined;
  }
  if (reply.view.files?.length) return undefined;
  if (incoming.via === "command") {
    const messages = drawView(reply.view);
    return messages.length === 1 ? { ...messages[0], response_type: "ephemeral" } : undefined;
  }
  // Shown under a field, a refusal leaves the modal open with everything that was typed.
  const refusal = reply.awaitsVerdict ? undefined : refusalIn(reply.view);
  if (incoming.errorBlockId === undefined || refusal === undefined) return undefined;
  return { response_action: "errors", errors: { [incoming.errorBlockId]: refusal } };
}

function refusalIn({ blocks, buttons, tone }: View): string | undefined {
  const [block] = blocks;
  if (tone !== "bad" || buttons?.length || blocks.length !== 1 || block?.kind !== "text") return undefined;
  if (!block.spans.every((span) => typeof span === "string")) return undefined;
  const sentence = block.spans.join("");
  return sentence.length <= LONGEST_FIELD_ERROR ? label(sentence, LONGEST_FIELD_ERROR).text : undefined;
}

/** Gives a view to show instead, when the form could not be opened. */
async function openForm(
  incoming: Incoming,
  form: Form,
  { client, log }: Answering,
): Promise<View | undefined> {
  try {
    await client.views.open({ trigger_id: incoming.triggerId ?? "", view: drawForm(form, incoming) });
    return undefined;
  } catch (error) {
    // A repeated event: the form is open already.
    if (errorCode(error) === "exchanged_trigger_id") return undefined;
    log.warn({ err: error }, "A Slack form did not open");
    return { blocks: [{ kind: "text", spans: ["Slack did not open the form in time; please try again."] }] };
  }
}
