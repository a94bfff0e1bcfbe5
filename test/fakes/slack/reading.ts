/** JSON as the client sent it, once `limits.ts` has passed it. */
export type Json = Record<string, any>;

const MENTION = /<[@!](?!date\^)[^>]*>/g;
const BARE_MENTION = /(?<!\w)@[\w.-]+/g;

function* nodes(value: unknown): Generator<Json> {
  if (typeof value !== "object" || value === null) return;
  if (!Array.isArray(value)) yield value;
  for (const child of Object.values(value)) yield* nodes(child);
}

/** Each mention in a message that would notify somebody. */
export function pingsIn(message: Json): string[] {
  const parsed = (text: string, bare: boolean) => [
    ...(text.match(MENTION) ?? []),
    ...((bare && text.match(BARE_MENTION)) || []),
  ];
  const linksNames = message.parse === "full" || ["true", "1"].includes(String(message.link_names));
  const inBlocks = [...nodes(message.blocks)].flatMap((node) => {
    if (node.type === "mrkdwn") return parsed(node.text, node.verbatim !== true);
    return ["user", "usergroup", "broadcast"].includes(node.type) ? [JSON.stringify(node)] : [];
  });
  return [...parsed(message.text ?? "", linksNames), ...inBlocks];
}

export function buttonsIn(message: Json): Json[] {
  return [...nodes(message.blocks)].filter((node) => node.type === "button");
}

/** The ids of a message's pictures and shared files. */
export function filesIn({ blocks = [], files = [] }: Json): string[] {
  return [...blocks.flatMap((block: Json) => block.slack_file ?? []), ...files].map(({ id }) => id);
}

/** A message as its reader sees it, buttons aside. */
export function readMessage(message: Json): string {
  const blocks: Json[] = message.blocks ?? [];
  const text = blocks.length > 0 ? blocks.flatMap(readBlock).join("\n") : readMrkdwn(message.text ?? "");
  return text.replace(/[\u00ad\u200b\u2060]/g, "");
}

function readBlock(block: Json): string[] {
  const read = (object: Json): string => (object.type === "mrkdwn" ? readMrkdwn(object.text) : object.text);
  if (block.type === "header" || block.type === "section") return [read(block.text)];
  if (block.type === "context") return [block.elements.map(read).join(" ")];
  if (block.type !== "rich_text") return [];
  return block.elements.map((section: Json) =>
    section.elements.map((run: Json) => run.text ?? run.fallback ?? run.url ?? `#${run.channel_id}`).join(""),
  );
}

function readMrkdwn(text: string): string {
  const unstyled = (prose: string): string =>
    prose.replace(/(?<![\w\u00ad])([*_~])(\S(?:.*?\S)??)\1(?![\w\u00ad])/g, (_all, _marker, inner) =>
      unstyled(inner),
    );
  const spans: string[] = [];
  const held = text.replace(/`([^`\n]+)`/g, (_all, code) => `\ue000${spans.push(code) - 1}\ue000`);
  return unstyled(
    held.replace(/^> /gm, "").replace(/<([^|>]*)(?:\|([^>]*))?>/g, (_all, url, label) => label ?? url),
  )
    .replace(/\ue000(\d+)\ue000/g, (_all, index) => spans[index] ?? "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}
