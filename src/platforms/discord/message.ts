import {
  type APIActionRowComponent,
  type APIAllowedMentions,
  type APIButtonComponentWithCustomId,
  type APIMessageTopLevelComponent,
  ButtonStyle,
  ComponentType,
  MessageFlags,
  type RawFile,
} from "discord.js";
import type { Attachment, Block, Button, View } from "../../chat/view.js";
import { encodeInvocation, fitsInId } from "../invocation-id.js";
import { drawWithRoom } from "../live-blocks.js";
import { splitMarkdown } from "../split.js";
import { clip } from "./clip.js";
import { describe, type Described, layOutFiles, layOutText } from "./layout.js";
import { codeBlock } from "./markdown.js";
import { markId } from "./marks.js";
import { drawPages } from "./pages.js";
import { INVISIBLE } from "./spans.js";

type ButtonRow = APIActionRowComponent<APIButtonComponentWithCustomId>;

/** One message. The body names every field, so that as an edit it leaves nothing of the old one. */
export interface Part {
  body: {
    flags: number;
    /** Only in a plain message, which is never sent as an edit. */
    content?: string;
    components: APIMessageTopLevelComponent[];
    attachments: { id: number; filename: string; description?: string }[];
    allowed_mentions: APIAllowedMentions;
  };
  files: RawFile[];
}

const CONTENT_LIMIT = 2000;
/** Holds a recap and five long names, escaped. */
const LIVE_ROOM = 700;
const BUTTONS_A_ROW = 5;
/** With their buttons, the text and ten files, these stay within a message's 40 components. */
const ROWS_A_MESSAGE = 4;
const FILES_A_MESSAGE = 10;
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
    .filter((button) => fitsInId(button.invocation))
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
  const taken = new Set<string>();
  let room = 0;
  for (const { name, bytes, alt } of files) {
    if (groups.length === 0 || groups.at(-1)?.length === FILES_A_MESSAGE || bytes.length > room) {
      groups.push([]);
      room = UPLOAD_BYTES;
    }
    room -= bytes.length;
    // Discord rewrites other characters, after which `attachment://` would miss the file.
    let safe = name.replace(/[^\w.-]/g, "_").slice(-100) || "file";
    while (taken.has(safe)) safe = `${taken.size}_${safe}`;
    taken.add(safe);
    groups.at(-1)?.push({ name: safe, data: bytes, alt });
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

function drawPart(
  text: APIMessageTopLevelComponent[],
  rows: ButtonRow[] = [],
  files: Described<RawFile>[] = [],
): Part {
  const components = [...text, ...layOutFiles(files), ...rows];
  return {
    body: {
      flags: MessageFlags.IsComponentsV2,
      components: components.length > 0 ? components : layOutText(INVISIBLE, undefined),
      attachments: files.map((file, id) => ({ id, filename: file.name, description: describe(file) })),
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
  const part = (n: number): Part =>
    drawPart(layOutText(pages[n] ?? "", view.tone), rows[n - lastPage], uploads[n - lastPage]);
  const further = lastPage + Math.max(rows.length, uploads.length, 1) - 1;
  return [part(0), ...Array.from({ length: further }, (_, n) => part(n + 1))];
}

export function drawView(view: View): [Part, ...Part[]] {
  const [first = drawParts(view)[0], ...others] = drawWithRoom(view, LIVE_ROOM, drawParts);
  return [first, ...others];
}

/** A phone copies a message's plain content, and all of it, so closing code gets plain messages of its own. */
export function drawForCopying(view: View): [Part, ...Part[]] {
  const code = view.blocks.at(-1);
  if (code?.kind !== "code") return drawView(view);
  const rows = drawButtons(view.buttons ?? []).slice(0, ROWS_A_MESSAGE);
  const plain = splitMarkdown(codeBlock(code.text, code.tag), CONTENT_LIMIT).map(
    (content, index, all): Part => ({
      body: {
        flags: 0,
        content,
        components: index === all.length - 1 ? rows : [],
        attachments: [],
        allowed_mentions: { parse: [] },
      },
      files: [],
    }),
  );
  return [...drawView({ ...view, blocks: view.blocks.slice(0, -1), buttons: [] }), ...plain];
}

export function marked({ body, files }: Part, name: string): Part {
  const components = body.components.map((one, index) => (index === 0 ? { ...one, id: markId(name) } : one));
  return { body: { ...body, components }, files };
}

/** Discord lets components take over a message only in an edit that empties its content and embeds. */
export function asEdit({ body, files }: Part): { body: object; files: RawFile[] } {
  return { body: { ...body, content: null, embeds: [] }, files };
}
