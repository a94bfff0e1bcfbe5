import { webApi } from "@slack/bolt";
import * as z from "zod";
import type { Request, Upload } from "../../chat/request.js";
import type { Attachment } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { download } from "../download.js";
import type { SlackTokens } from "./tokens.js";
import { callAgainIfLost, callOnce, errorCode, type WebClient } from "./web-api.js";

const FILE_ORIGINS = [
  "https://files.slack.com",
  "https://files-origin.slack.com",
  "https://files.slack-gov.com",
];
const GONE = ["file_deleted", "file_not_found"];
const UNDELETABLE = ["cant_delete_file", "delete_not_allowed", "file_deleting_disabled", "missing_scope"];
const PAGE_BYTES = 1024 * 1024;
const UPLOAD_TIMEOUT_MS = 60_000;

export interface SlackFile {
  name: string;
  size: number;
  url: string;
}

export const fileSchema = z
  .object({
    name: z.string().nullish(),
    size: z.number().nullish(),
    url_private: z.string().nullish(),
    url_private_download: z.string().nullish(),
  })
  .transform(
    (file): SlackFile => ({
      name: file.name || "file",
      size: file.size ?? 0,
      url: file.url_private || file.url_private_download || "",
    }),
  );

/** A download carries the bot token, so it may go only to these. */
export function isFileHost(url: URL, apiUrl: string | undefined): boolean {
  return FILE_ORIGINS.includes(url.origin) || (apiUrl !== undefined && url.origin === new URL(apiUrl).origin);
}

/** Slack answers for a file that the bot may not read with its sign-in page, directly or by a redirect. */
export function uploadOf(
  { name, size, url }: SlackFile,
  { botToken, apiUrl }: SlackTokens,
  via: Request["via"],
): Upload {
  const headers = { authorization: `Bearer ${botToken}` };
  const unreadable = (): Refusal =>
    new Refusal(
      via === "form"
        ? "Slack does not let the bot read that file; paste the code instead, and ask an admin to reinstall the app."
        : "Slack does not let the bot read that file; type /submit and attach it in the form.",
    );

  async function read(maxBytes: number): Promise<Uint8Array> {
    if (url === "") throw unreadable();
    let requests = 0;
    const allowed = (target: URL): boolean => {
      const isOurs = isFileHost(target, apiUrl);
      if (requests++ > 0 && !isOurs) throw unreadable();
      return isOurs;
    };
    // The page may be longer than any solution, and must not pass for a file that is too large.
    const isSmall = size > 0 && size <= maxBytes;
    const bytes = await download({ url, headers, allowed, maxBytes: maxBytes + (isSmall ? PAGE_BYTES : 0) });
    if (bytes.length > maxBytes || (bytes.length !== size && isMarkup(bytes))) throw unreadable();
    return bytes;
  }

  return { name, size, download: read };
}

function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*<[!?a-z]/i.test(new TextDecoder().decode(bytes.subarray(0, 1024)));
}

/**
 * Does what `filesUploadV2` does, without sending the token to the upload address, and gives the file's id.
 * With no channel, the file is shared nowhere.
 */
export async function storeFile(client: WebClient, file: Attachment, channelId?: string): Promise<string> {
  // Slack refuses a file of no length.
  const bytes = file.bytes.length === 0 ? Uint8Array.of(10) : new Uint8Array(file.bytes);
  const slot = await callAgainIfLost(() =>
    client.files.getUploadURLExternal({ filename: file.name, length: bytes.length }),
  );
  const body = new FormData();
  body.append("body", new Blob([bytes]), file.name);
  const signal = AbortSignal.timeout(UPLOAD_TIMEOUT_MS);
  const response = await fetch(slot.upload_url ?? "", { method: "POST", body, signal, redirect: "error" });
  const answer = await response.text();
  if (!response.ok) throw new webApi.WebAPIHTTPError(response.status, response.statusText, {}, answer);
  const id = slot.file_id ?? "";
  const shared = channelId === undefined ? {} : { channel_id: channelId };
  await callOnce(() => client.files.completeUploadExternal({ ...shared, files: [{ id, title: file.name }] }));
  return id;
}

/** Gives Slack's reason if it will never delete the file, and rejects if a later try may. */
export async function deleteFile(client: WebClient, id: string): Promise<string | undefined> {
  try {
    await callAgainIfLost(() => client.files.delete({ file: id }));
  } catch (error) {
    const code = errorCode(error) ?? "";
    if (UNDELETABLE.includes(code)) return code;
    if (!GONE.includes(code)) throw error;
  }
  return undefined;
}
