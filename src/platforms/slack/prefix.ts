import { SLASH_COMMANDS } from "../../chat/commands.js";
import type { Block, Form, Reply, Span, View } from "../../chat/view.js";

const NAMES = SLASH_COMMANDS.map(({ name }) => name).join("|");
/** A refusal repeats what the person typed between quotes, so those are matched only to be left alone. */
const QUOTE_OR_COMMAND = new RegExp(`"[^"\\n]*"|(?<![^\\s(])/(${NAMES})(?![\\w/-]|\\.\\w)`, "g");
/** Inline code may be a solution's output, so it counts only if it is nothing but a command and its words. */
const USAGE = new RegExp(`^/(?:${NAMES})(?: [\\w[\\]:-]+)*$`);

/** The name by which the bot knows a slash command that Slack sent. */
export function withoutPrefix(command: string, prefix: string): string {
  const name = command.replace(/^\//, "");
  return name.startsWith(prefix) ? name.slice(prefix.length) : name;
}

/** Renames the commands in the bot's own prose. Code blocks, statements, headings and names stay as they are. */
export function prefixView(view: View, prefix: string): View {
  if (prefix === "") return view;
  const rename = (block: Block): Block =>
    (block.kind === "text" && !block.verbatim) || block.kind === "note"
      ? { ...block, spans: block.spans.map((span) => prefixSpan(span, prefix)) }
      : block;
  return { ...view, blocks: view.blocks.map(rename) };
}

export function prefixReply(reply: Reply, prefix: string): Reply {
  return reply.kind === "view"
    ? { ...reply, view: prefixView(reply.view, prefix) }
    : { ...reply, form: prefixForm(reply.form, prefix) };
}

export function prefixText(text: string, prefix: string): string {
  return text.replace(QUOTE_OR_COMMAND, (match, name?: string) => (name ? `/${prefix}${name}` : match));
}

function prefixForm(form: Form, prefix: string): Form {
  const fields = form.fields.map((field) => ({
    ...field,
    help: field.help && prefixText(field.help, prefix),
  }));
  return { ...form, fields };
}

function prefixSpan(span: Span, prefix: string): Span {
  if (typeof span === "string") return prefixText(span, prefix);
  return span.kind === "code" && USAGE.test(span.text)
    ? { ...span, text: prefixText(span.text, prefix) }
    : span;
}
