import type { APIAttachment } from "discord.js";
import type { Upload } from "../../chat/request.js";
import { download } from "../download.js";

const FILE_ORIGINS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];

export function toUpload(attachment: APIAttachment, apiUrl: string | undefined): Upload {
  const origins = apiUrl === undefined ? FILE_ORIGINS : [...FILE_ORIGINS, new URL(apiUrl).origin];
  return {
    name: attachment.filename,
    size: attachment.size,
    download: (maxBytes) =>
      download({ url: attachment.url, maxBytes, allowed: (url) => origins.includes(url.origin) }),
  };
}
