import { webApi } from "@slack/bolt";
import * as z from "zod";
import type { Upload } from "../../chat/request.js";
import type { Attachment } from "../../chat/view.js";
import { download } from "../download.js";
import type { SlackTokens } from "./tokens.js";
import { callAgainIfLost, callOnce, type WebClient } from "./web-api.js";

const FILE_ORIGINS = [
  "https://files.slack.com",
  "https://files-origin.slack.com",
  "https://files.slack-gov.com",
];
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

export function uploadOf({ name, size, url }: SlackFile, { botToken, apiUrl }: SlackTokens): Upload {
  const headers = { authorization: `Bearer ${botToken}` };
  const allowed = (target: URL): boolean => isFileHost(target, apiUrl);
  return { name, size, download: (maxBytes) => download({ url, headers, maxBytes, allowed }) };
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
