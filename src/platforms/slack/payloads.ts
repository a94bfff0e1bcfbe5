import * as z from "zod";
import type { SlashCommand } from "../../chat/definition.js";
import type { Invocation, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { decodeInvocation } from "../invocation-id.js";
import { parseWords } from "../words.js";
import { commandText } from "./command-text.js";
import { fileSchema, type SlackFile } from "./files.js";
import { IN_PLACE } from "./message.js";
import { messageSchema, solutionIn, threadOf } from "./message-code.js";
import { withoutPrefix } from "./prefix.js";
import { issuedNow, parseModalState, type ResponseUrl } from "./reply-address.js";

/** A slash command, a button press, a message shortcut or a sent modal. */
export interface Incoming {
  via: Request["via"];
  communityId: string;
  channelId: string;
  channelName?: string | undefined;
  userId: string;
  handle?: string | undefined;
  triggerId?: string | undefined;
  response?: ResponseUrl | undefined;
  file?: SlackFile | undefined;
  /** Whether the answer is to replace the private message that holds the button. */
  inPlace?: boolean;
  /** Whether the button is on the Home tab, or in a dialog over it. */
  fromHome?: boolean;
  /** The dialog over the Home tab that holds the button. */
  dialogId?: string | undefined;
  /** The modal's input under which a refusal can be shown. */
  errorBlockId?: string | undefined;
  /** Throws a `Refusal` for words or a button that mean nothing. */
  invocation(slashCommands: readonly SlashCommand[], prefix: string): Invocation;
}

const text = z
  .string()
  .nullish()
  .transform((value) => value || undefined);
const withId = z.object({ id: text }).nullish();
const user = z.object({ id: z.string(), username: text, name: text, team_id: text });

const slashCommand = z
  .object({
    command: z.string(),
    text,
    team_id: text,
    enterprise_id: text,
    channel_id: z.string(),
    channel_name: text,
    user_id: z.string(),
    user_name: text,
    trigger_id: text,
    response_url: text,
  })
  .transform(
    (body): Incoming => ({
      via: "command",
      communityId: body.team_id ?? body.enterprise_id ?? "",
      channelId: body.channel_id,
      channelName: body.channel_name,
      userId: body.user_id,
      handle: body.user_name ?? body.user_id,
      triggerId: body.trigger_id,
      response: issuedNow(body.response_url),
      invocation(slashCommands, prefix) {
        const name = withoutPrefix(body.command, prefix);
        return parseWords(slashCommands, name, commandText(slashCommands, name, body.text ?? ""));
      },
    }),
  );

const buttonPress = z
  .object({
    type: z.literal("block_actions"),
    user,
    team: withId,
    enterprise: withId,
    channel: withId,
    container: z.object({ channel_id: text, thread_ts: text, is_ephemeral: z.boolean().nullish() }).nullish(),
    view: z.object({ id: text, type: text }).nullish(),
    trigger_id: text,
    response_url: text,
    actions: z.array(z.object({ action_id: text, value: text })),
  })
  .transform(
    (body): Incoming => ({
      via: "button",
      communityId: body.team?.id ?? body.user.team_id ?? body.enterprise?.id ?? "",
      channelId: body.channel?.id ?? body.container?.channel_id ?? body.user.id,
      ...sender(body.user),
      triggerId: body.trigger_id,
      response: issuedNow(body.response_url, body.container?.thread_ts),
      inPlace: Boolean(body.container?.is_ephemeral && body.actions[0]?.action_id?.startsWith(IN_PLACE)),
      fromHome: Boolean(body.view),
      dialogId: body.view?.type === "modal" ? body.view.id : undefined,
      invocation: () => {
        const invocation = decodeInvocation(body.actions[0]?.value ?? "");
        if (invocation === undefined) throw new Refusal("That button no longer works; try /challenge today.");
        return invocation;
      },
    }),
  );

const messageShortcut = z
  .object({
    type: z.literal("message_action"),
    user,
    team: withId,
    enterprise: withId,
    channel: z.object({ id: z.string() }),
    trigger_id: text,
    response_url: text,
    message: messageSchema,
  })
  .transform((body): Incoming => {
    const { code, file } = solutionIn(body.message);
    return {
      via: "message",
      communityId: body.team?.id ?? body.user.team_id ?? body.enterprise?.id ?? "",
      channelId: body.channel.id,
      ...sender(body.user),
      triggerId: body.trigger_id,
      response: issuedNow(body.response_url, threadOf(body.message)),
      file,
      invocation: () => {
        if (body.message.user !== body.user.id) throw new Refusal("You can submit only your own messages.");
        const options: Invocation["options"] = code === undefined ? {} : { code };
        return { command: "submit", options };
      },
    };
  });

const input = z.object({
  value: text,
  selected_option: z.object({ value: text }).nullish(),
  files: z.array(fileSchema).nullish(),
});

const modalSubmission = z
  .object({
    type: z.literal("view_submission"),
    user,
    trigger_id: text,
    view: z.object({
      private_metadata: z.string(),
      state: z.object({ values: z.record(z.string(), z.record(z.string(), input)) }).nullish(),
    }),
  })
  .transform((body): Incoming | undefined => {
    const state = parseModalState(body.view.private_metadata);
    if (state === undefined) return undefined;
    const inputs = Object.entries(body.view.state?.values ?? {}).flatMap(([option, block]) =>
      Object.values(block).map((entry) => ({ option, ...entry })),
    );
    // Modal values arrive as typed, so nothing is unescaped here.
    const options = { ...state.options };
    for (const { option, value, selected_option } of inputs) {
      const given = value ?? selected_option?.value;
      if (given !== undefined) options[option] = given;
    }
    const file = inputs.flatMap(({ files }) => files ?? [])[0];
    return {
      via: "form",
      communityId: state.communityId,
      channelId: state.channelId,
      ...sender(body.user),
      triggerId: body.trigger_id,
      response: state.response,
      file,
      errorBlockId: (
        inputs.find(({ files }) => files?.length) ??
        inputs.find(({ value }) => value) ??
        inputs[0]
      )?.option,
      invocation: () => ({ command: state.command, options }),
    };
  });

const payload = z.union([slashCommand, buttonPress, messageShortcut, modalSubmission]);

/** Nothing, for a payload that asks nothing of the bot. */
export function parsePayload(body: unknown): Incoming | undefined {
  return payload.safeParse(body).data;
}

function sender({ id, username, name }: z.infer<typeof user>): Pick<Incoming, "userId" | "handle"> {
  return { userId: id, handle: username ?? name ?? id };
}
