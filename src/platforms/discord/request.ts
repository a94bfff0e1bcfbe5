import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteractionDataOption,
  type APIAttachment,
  type APIChatInputApplicationCommandInteractionData,
  type APIInteraction,
  type APIMessageApplicationCommandInteractionData,
  type APIModalSubmission,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ChannelType,
  ComponentType,
  InteractionType,
  type ModalSubmitComponent,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import type { Completion, Invocation, Origin, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { decodeInvocation } from "../invocation-id.js";
import { withoutTail } from "./custom-id.js";
import { toUpload } from "./upload.js";
import { encodeWebhook, webhookOf } from "./webhook.js";

interface Input extends Invocation {
  via: Request["via"];
  attachment?: APIAttachment;
  mentioned?: Request["mentioned"];
}

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];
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
  const { users, members } = data.resolved ?? {};
  if (users)
    input.mentioned = async (id) => {
      const user = users[id];
      return (
        user && { name: members?.[id]?.nick ?? user.global_name ?? user.username, isBot: user.bot ?? false }
      );
    };
  return input;
}

function readId(customId: string): Invocation {
  const invocation = decodeInvocation(customId);
  if (!invocation) throw new Refusal(OUTDATED);
  return invocation;
}

function readModal(data: APIModalSubmission): Input {
  const input: Input = { via: "form", ...readId(withoutTail(data.custom_id)) };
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

/** A code block counts before an attachment, which may be a screenshot; other text is only its caption. */
function readMessage(data: APIMessageApplicationCommandInteractionData, userId: string): Input {
  const message = data.resolved?.messages?.[data.target_id];
  if (message?.author?.id !== userId) throw new Refusal("You can submit only a message of your own.");
  const content = message.content ?? "";
  const attachments = message.attachments ?? [];
  const input = { via: "message", command: "submit" } as const;
  if (content.includes("```") || attachments.length === 0) {
    if (content.trim() === "") throw new Refusal("That message has no text and no file to submit.");
    return { ...input, options: { code: content } };
  }
  if (attachments.length > 1) {
    throw new Refusal(`That message has ${attachments.length} files, and a solution is one file.`);
  }
  return { ...input, options: {}, attachment: attachments[0] };
}

function readInput(interaction: APIInteraction, userId: string): Input {
  if (interaction.type === InteractionType.ModalSubmit) return readModal(interaction.data);
  if (interaction.type === InteractionType.MessageComponent) {
    return { via: "button", ...readId(interaction.data.custom_id) };
  }
  if (interaction.type === InteractionType.ApplicationCommand) {
    const { data } = interaction;
    if (data.type === ApplicationCommandType.ChatInput) return readCommand(data);
    if (data.type === ApplicationCommandType.Message) return readMessage(data, userId);
  }
  throw new Refusal(OUTDATED);
}

/** People discuss a round in its thread, so what they type there counts for the channel around it. */
function channelOf({ channel }: APIInteraction): string | undefined {
  const inThread = channel && THREADS.includes(channel.type) && "parent_id" in channel;
  return (inThread ? channel.parent_id : undefined) ?? channel?.id;
}

/** Reads the interaction alone, never the client's cache, which is empty or stale after an outage. */
function originOf(interaction: APIInteraction): Origin | undefined {
  const { guild_id: communityId, member } = interaction;
  const channelId = channelOf(interaction);
  if (!communityId || !member || !channelId) return undefined;
  const permissions = new PermissionsBitField(BigInt(member.permissions ?? 0));
  return {
    platform: "discord",
    communityId,
    channelId,
    userId: member.user.id,
    userName: member.nick ?? member.user.global_name ?? member.user.username,
    isAdmin: () => Promise.resolve(permissions.has(PermissionFlagsBits.ManageGuild)),
  };
}

export function toRequest(interaction: APIInteraction, apiUrl: string | undefined): Request {
  const origin = originOf(interaction);
  if (!origin) throw new Refusal("Commands work in a server's channels, not in direct messages.");
  const { attachment, ...input } = readInput(interaction, origin.userId);
  return {
    ...input,
    id: interaction.id,
    origin,
    file: attachment && toUpload(attachment, apiUrl),
    replyTo: encodeWebhook(webhookOf(interaction)),
  };
}

export function toCompletion(
  interaction: APIApplicationCommandAutocompleteInteraction,
): Completion | undefined {
  const origin = originOf(interaction);
  const { name, options } = interaction.data;
  const subcommand = options.find((option) => option.type === ApplicationCommandOptionType.Subcommand);
  const focused = (subcommand?.options ?? options).find((option) => "focused" in option && option.focused);
  if (!origin || !focused || !("value" in focused)) return undefined;
  const command = subcommand ? `${name} ${subcommand.name}` : name;
  return { origin, command, option: focused.name, typed: String(focused.value) };
}
