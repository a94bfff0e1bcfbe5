import {
  type APIApplicationCommandInteractionDataOption,
  type APIAttachment,
  type APIChatInputApplicationCommandInteractionData,
  type APIInteraction,
  type APIModalSubmission,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  InteractionType,
  type ModalSubmitComponent,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import type { Invocation, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { decodeInvocation } from "../invocation-id.js";
import { toUpload } from "./upload.js";
import { encodeWebhook, webhookOf } from "./webhook.js";

interface Input extends Invocation {
  via: Request["via"];
  attachment?: APIAttachment;
}

const OUTDATED = "That belongs to another version of the bot, so run the command again.";

function readCommand(data: APIChatInputApplicationCommandInteractionData): Input {
  const input: Input = { via: "command", command: data.name, options: {} };
  const read = (option: APIApplicationCommandInteractionDataOption): void => {
    if (option.type === ApplicationCommandOptionType.Attachment) {
      input.attachment = data.resolved?.attachments?.[option.value];
    } else if ("value" in option) {
      input.options[option.name] = String(option.value);
    } else {
      input.command += ` ${option.name}`;
      option.options?.forEach(read);
    }
  };
  data.options?.forEach(read);
  return input;
}

function readId(customId: string): Invocation {
  const invocation = decodeInvocation(customId);
  if (!invocation) throw new Refusal(OUTDATED);
  return invocation;
}

function readModal(data: APIModalSubmission): Input {
  const input: Input = { via: "form", ...readId(data.custom_id) };
  const fields = data.components.flatMap((holder): ModalSubmitComponent[] => {
    if (holder.type === ComponentType.Label) return [holder.component];
    return holder.type === ComponentType.ActionRow ? holder.components : [];
  });
  for (const field of fields) {
    const value = "values" in field ? field.values?.[0] : field.value;
    if (typeof value !== "string" || value === "") continue;
    if (field.type === ComponentType.FileUpload) input.attachment = data.resolved?.attachments?.[value];
    else input.options[field.custom_id] = value;
  }
  return input;
}

function readInput(interaction: APIInteraction): Input {
  if (interaction.type === InteractionType.ModalSubmit) return readModal(interaction.data);
  if (interaction.type === InteractionType.MessageComponent) {
    return { via: "button", ...readId(interaction.data.custom_id) };
  }
  if (
    interaction.type === InteractionType.ApplicationCommand &&
    interaction.data.type === ApplicationCommandType.ChatInput
  ) {
    return readCommand(interaction.data);
  }
  throw new Refusal(OUTDATED);
}

/** Reads the interaction alone, never the client's cache, which is empty or stale after an outage. */
export function toRequest(interaction: APIInteraction, apiUrl: string | undefined): Request {
  const { guild_id: communityId, member } = interaction;
  const channelId = interaction.channel?.id;
  if (!communityId || !member || !channelId) {
    throw new Refusal("Commands work in a server's channels, not in direct messages.");
  }
  const { attachment, ...input } = readInput(interaction);
  const permissions = new PermissionsBitField(BigInt(member.permissions ?? 0));
  return {
    ...input,
    id: interaction.id,
    origin: {
      platform: "discord",
      communityId,
      channelId,
      userId: member.user.id,
      userName: member.nick ?? member.user.global_name ?? member.user.username,
      isAdmin: () => Promise.resolve(permissions.has(PermissionFlagsBits.ManageGuild)),
    },
    file: attachment && toUpload(attachment, apiUrl),
    replyTo: encodeWebhook(webhookOf(interaction)),
  };
}
