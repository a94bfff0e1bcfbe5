import {
  type APIActionRowComponent,
  type APIAllowedMentions,
  type APIButtonComponentWithCustomId,
  type APIEmbed,
  ButtonStyle,
  ComponentType,
  type RawFile,
} from "discord.js";
import type { Attachment, Block, Button, View } from "../../chat/view.js";
import { encodeInvocation } from "../invocation-id.js";
import { drawWithRoom } from "../live-blocks.js";
import { clip } from "./clip.js";
import { fitsCustomId } from "./custom-id.js";
import { drawPages } from "./pages.js";
import { INVISIBLE } from "./spans.js";

type ButtonRow = APIActionRowComponent<APIButtonComponentWithCustomId>;

/** `alt` is what a screen reader says for a picture. */
type Described<File> = File & { alt?: string };

/** One message. The body names every field, so that as an edit it leaves nothing of the old one. */
export interface Part {
  body: {
    embeds: [APIEmbed];
    components: ButtonRow[];
    attachments: { id: number; filename: string; description?: string }[];
    allowed_mentions: APIAllowedMentions;
  };
  files: RawFile[];
}

const COLOURS = { good: 0x2da44e, bad: 0xda3633, neutral: 0x5865f2 };
/** Holds a recap and five long names, escaped. */
const LIVE_ROOM = 700;
const BUTTONS_A_ROW = 5;
const ROWS_A_MESSAGE = 5;
const FILES_A_MESSAGE = 10;
const ALT_LIMIT = 1024;
const UPLOAD_MIB = 10;
const UPLOAD_BYTES = UPLOAD_MIB * 1024 * 1024;

function inGroupsOf<T>(size: number, items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) =>
    items.slice(n * size, (n + 1) * size),
  );
}

function drawButtons(buttons: readonly Button[]): ButtonRow[] {
  // Losing one button is better than losing the message.
  const drawn = buttons
    .filter((button) => fitsCustomId(button.invocation))
    .map(
      (button): APIButtonComponentWithCustomId => ({
        type: ComponentType.Button,
        style: button.primary ? ButtonStyle.Primary : ButtonStyle.Secondary,
        label: clip(button.label, 80),
        custom_id: encodeInvocation(button.invocation),
      }),
    );
  // Discord rejects a message in which two buttons share an id, and the second would add nothing.
  const distinct = drawn.filter(
    (button, n) => drawn.findIndex((b) => b.custom_id === button.custom_id) === n,
  );
  return inGroupsOf(BUTTONS_A_ROW, distinct).map((components) => ({
    type: ComponentType.ActionRow,
    components,
  }));
}

function groupFiles(files: readonly Described<Attachment>[]): Described<RawFile>[][] {
  const groups: Described<RawFile>[][] = [];
  let room = 0;
  for (const { name, bytes, alt } of files) {
    if (groups.length === 0 || groups.at(-1)?.length === FILES_A_MESSAGE || bytes.length > room) {
      groups.push([]);
      room = UPLOAD_BYTES;
    }
    room -= bytes.length;
    // Discord rewrites other characters, after which `attachment://` would miss the file.
    groups.at(-1)?.push({ name: name.replace(/[^\w.-]/g, "_").slice(-100) || "file", data: bytes, alt });
  }
  return groups;
}

function tooLarge(file: Attachment): Block {
  return {
    kind: "note",
    spans: [
      { kind: "code", text: file.name },
      ` is left out: Discord takes files of up to ${UPLOAD_MIB} MiB.`,
    ],
  };
}

function drawPart(embed: APIEmbed, components: ButtonRow[] = [], files: Described<RawFile>[] = []): Part {
  const picture = files.find((file) => /\.(png|jpe?g|gif|webp)$/i.test(file.name));
  return {
    body: {
      embeds: [picture ? { ...embed, image: { url: `attachment://${picture.name}` } } : embed],
      components,
      attachments: files.map(({ name, alt }, id) => ({
        id,
        filename: name,
        description: alt ? clip(alt, ALT_LIMIT) : undefined,
      })),
      allowed_mentions: { parse: [] },
    },
    files,
  };
}

function picturesOf(blocks: readonly Block[]): Described<Attachment>[] {
  return blocks.flatMap((block) =>
    block.kind === "image"
      ? [{ name: block.name.replace(/(\.png)?$/i, ".png"), bytes: block.png, alt: block.alt }]
      : [],
  );
}

/** Buttons, pictures and files go on the last page, and on further messages if one cannot hold them all. */
function drawParts(view: View): [Part, ...Part[]] {
  const files = [...picturesOf(view.blocks), ...(view.files ?? [])];
  const oversized = files.filter((file) => file.bytes.length > UPLOAD_BYTES);
  const pages = drawPages([...view.blocks, ...oversized.map(tooLarge)]);
  const rows = inGroupsOf(ROWS_A_MESSAGE, drawButtons(view.buttons ?? []));
  const uploads = groupFiles(files.filter((file) => !oversized.includes(file)));
  const lastPage = Math.max(pages.length - 1, 0);
  const color = COLOURS[view.tone ?? "neutral"];
  const part = (n: number): Part =>
    drawPart({ color, description: pages[n] ?? INVISIBLE }, rows[n - lastPage], uploads[n - lastPage]);
  const further = lastPage + Math.max(rows.length, uploads.length, 1) - 1;
  return [part(0), ...Array.from({ length: further }, (_, n) => part(n + 1))];
}

export function drawView(view: View): [Part, ...Part[]] {
  const [first = drawParts(view)[0], ...others] = drawWithRoom(view, LIVE_ROOM, drawParts);
  return [first, ...others];
}
