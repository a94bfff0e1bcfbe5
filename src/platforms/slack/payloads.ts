import { z } from "zod";
import type { SlashCommand } from "../../chat/definition.js";
import type { Invocation, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { decodeInvocation } from "../invocation-id.js";
import { parseWords } from "../words.js";
import { unescapeText } from "./escaping.js";
import type { SlackFile } from "./files.js";
import { parseModalState, type ResponseUrl } from "./reply-address.js";

/** A slash command, a button press or a sent modal. */
export interface Incoming {
  via: Request["via"];
  communityId: string;
  channelId: string;
  userId: string;
  userName: string;
  triggerId?: string | undefined;
  response?: ResponseUrl | undefined;
  file?: SlackFile | undefined;
  /** The modal's input under which a refusal can be shown. */
  errorBlockId?: string | undefined;
  /** Throws a `Refusal` for words or a button that mean nothing. */
  invocation(slashCommands: readonly SlashCommand[]): Invocation;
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
      userId: body.user_id,
      userName: body.user_name ?? body.user_id,
      triggerId: body.trigger_id,
      response: issuedNow(body.response_url),
      invocation: (slashCommands) =>
        parseWords(slashCommands, body.command.replace(/^\//, ""), unescapeText(body.text ?? "")),
    }),
  );

const buttonPress = z
  .object({
    type: z.literal("block_actions"),
    user,
    team: withId,
    enterprise: withId,
    channel: withId,
    container: z.object({ channel_id: text }).nullish(),
    trigger_id: text,
    response_url: text,
    actions: z.array(z.object({ value: text })),
  })
  .transform(
    (body): Incoming => ({
      via: "button",
      communityId: body.team?.id ?? body.user.team_id ?? body.enterprise?.id ?? "",
      channelId: body.channel?.id ?? body.container?.channel_id ?? body.user.id,
      ...sender(body.user),
      triggerId: body.trigger_id,
      response: issuedNow(body.response_url),
      invocation: () => {
        const invocation = decodeInvocation(body.actions[0]?.value ?? "");
        if (invocation === undefined) throw new Refusal("That button no longer works; try /challenge today.");
        return invocation;
      },
    }),
  );

const input = z.object({
  value: text,
  selected_option: z.object({ value: text }).nullish(),
  files: z
    .array(
      z.object({ name: text, size: z.number().nullish(), url_private: text, url_private_download: text }),
    )
    .nullish(),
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
      file: file && {
        name: file.name ?? "file",
        size: file.size ?? 0,
        url: file.url_private ?? file.url_private_download ?? "",
      },
      errorBlockId: (
        inputs.find(({ files }) => files?.length) ??
        inputs.find(({ value }) => value) ??
        inputs[0]
      )?.option,
      invocation: () => ({ command: state.command, options }),
    };
  });

const payload = z.union([slashCommand, buttonPress, modalSubmission]);

/** Nothing, for a payload that asks nothing of the bot. */
export function parsePayload(body: unknown): Incoming | undefined {
  return payload.safeParse(body).data;
}

function sender({ id, username, name }: z.infer<typeof user>): Pick<Incoming, "userId" | "userName"> {
  return { userId: id, userName: username ?? name ?? id };
}

function issuedNow(url: string | undefined): ResponseUrl | undefined {
  return url === undefined ? undefined : { url, issuedAt: Date.now() };
}
