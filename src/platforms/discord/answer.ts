import {
  type APIInteraction,
  type APIInteractionResponse,
  type Client,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Bot } from "../../chat/bot.js";
import type { Form, Reply, View } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { within } from "../acknowledgements.js";
import { fitsInId } from "../invocation-id.js";
import { hasCode } from "./failure.js";
import { isUninvited } from "./installation.js";
import { drawForm } from "./modal.js";
import { drawAnswer, turnsPage } from "./paging.js";
import { toRequest } from "./request.js";
import { followUp, replaceAnswer, webhookOf } from "./webhook.js";

export interface Answerer {
  rest: REST;
  bot: Bot;
  apiUrl: string | undefined;
  /** Tells which servers the bot is in. */
  client?: Client;
}

/** Half of Discord's three seconds. The other half is for the trip here and back. */
const PATIENCE_MS = 1500;

/** A reply, and the command that gave it if one ran. */
type Outcome = Reply & { command?: string };

async function ask({ bot, apiUrl, client }: Answerer, interaction: APIInteraction): Promise<Outcome> {
  try {
    if (await isUninvited(interaction, client)) {
      throw new Refusal("The bot works only in a server that has invited it.");
    }
    const request = toRequest(interaction, apiUrl);
    const reply = await bot.handle(request);
    if (reply.kind === "form" && !fitsInId(reply.form.invocation)) {
      throw new Refusal("The options are too long for a form, so run the command with shorter ones.");
    }
    return { ...reply, command: request.command };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "view", view: { blocks: [{ kind: "text", spans: [error.message] }], tone: "bad" } };
  }
}

/** False when Discord already has an answer: from another instance, or from a try whose receipt was lost. */
export async function acknowledge(
  rest: REST,
  { id, token }: APIInteraction,
  body: APIInteractionResponse,
): Promise<boolean> {
  try {
    await rest.post(Routes.interactionCallback(id, token), { body, auth: false });
    return true;
  } catch (error) {
    if (hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) return false;
    throw error;
  }
}

/** A modal can only be a first response, and never to another modal. A press gives it a new chance. */
function offerForm({ title, invocation }: Form): View {
  return {
    blocks: [
      { kind: "text", spans: [{ kind: "bold", text: title }, "\nPress the button to open the form."] },
    ],
    buttons: [{ label: "Open the form", invocation, primary: true }],
  };
}

function viewOf(reply: Reply): View {
  return reply.kind === "view" ? reply.view : offerForm(reply.form);
}

/** A refusal or a failure must not take away the page that the person was reading. */
function isSetback(reply: Reply): boolean {
  return viewOf(reply).tone === "bad";
}

function hasUploads(view: View): boolean {
  return Boolean(view.files?.length) || view.blocks.some((block) => block.kind === "image");
}

async function answerAtOnce(rest: REST, interaction: APIInteraction, reply: Outcome): Promise<void> {
  if (reply.kind === "form" && interaction.type !== InteractionType.ModalSubmit) {
    await acknowledge(rest, interaction, { type: InteractionResponseType.Modal, data: drawForm(reply.form) });
    return;
  }
  const [first, ...others] = drawAnswer(viewOf(reply), reply.command);
  const response: APIInteractionResponse =
    turnsPage(interaction) && !isSetback(reply)
      ? { type: InteractionResponseType.UpdateMessage, data: first.body }
      : {
          type: InteractionResponseType.ChannelMessageWithSource,
          data: { ...first.body, flags: first.body.flags | MessageFlags.Ephemeral },
        };
  if (await acknowledge(rest, interaction, response)) await followUp(rest, webhookOf(interaction), others);
}

async function answerLater(
  rest: REST,
  interaction: APIInteraction,
  pending: Promise<Outcome>,
): Promise<void> {
  const inPlace = turnsPage(interaction);
  const response: APIInteractionResponse = inPlace
    ? { type: InteractionResponseType.DeferredMessageUpdate }
    : {
        type: InteractionResponseType.DeferredChannelMessageWithSource,
        data: { flags: MessageFlags.Ephemeral },
      };
  const deferral = acknowledge(rest, interaction, response);
  // Even if the deferral fails the bot is still at work, and a shutdown must wait for it.
  await Promise.allSettled([deferral, pending]);
  const ours = await deferral;
  const reply = await pending;
  // Whoever answered first may have shown the verdict by now, which "judging" must not replace.
  if (!ours && reply.kind === "view" && reply.awaitsVerdict) return;
  const send = inPlace && isSetback(reply) ? followUp : replaceAnswer;
  await send(rest, webhookOf(interaction), drawAnswer(viewOf(reply), reply.command));
}

/** Acknowledges in time however slow the bot is, and resolves once the whole reply is shown. */
export async function answer(answerer: Answerer, interaction: APIInteraction): Promise<void> {
  const pending = ask(answerer, interaction);
  const quick = await within(PATIENCE_MS, pending);
  // An upload can take longer than the time that is left.
  if (quick && !hasUploads(viewOf(quick))) await answerAtOnce(answerer.rest, interaction, quick);
  else await answerLater(answerer.rest, interaction, pending);
}
