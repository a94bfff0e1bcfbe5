import { type APIInteraction, InteractionType, MessageFlags } from "discord.js";
import type { View } from "../../chat/view.js";
import { decodeInvocation } from "../invocation-id.js";
import { drawView, type Part } from "./message.js";

/** An embed's address shows only with a title, and comes back with a press, even after a restart. */
function markOf(command: string): string {
  return `https://discord.com/channels/@me?answer=${encodeURIComponent(command)}`;
}

/**
 * Draws an answer and notes in it which command gave it. One of several messages goes unmarked, since
 * replacing the last would leave the others behind.
 */
export function drawAnswer(view: View, command: string | undefined): [Part, ...Part[]] {
  const parts = drawView(view);
  if (command !== undefined && parts.length === 1) parts[0].body.embeds[0].url = markOf(command);
  return parts;
}

/** Whether a button on a private answer runs the command that gave that answer, as a page button does. */
export function turnsPage(interaction: APIInteraction): boolean {
  if (interaction.type !== InteractionType.MessageComponent) return false;
  const command = decodeInvocation(interaction.data.custom_id)?.command;
  if (command === undefined || !((interaction.message?.flags ?? 0) & MessageFlags.Ephemeral)) return false;
  return interaction.message.embeds?.[0]?.url === markOf(command);
}
