import type { Invocation } from "./request.js";

/** A run of text. Only its kind formats it: whatever characters it holds, they show as themselves. */
export type Span =
  | string
  | { kind: "bold" | "italic" | "code"; text: string }
  | { kind: "link"; text: string; url: string }
  | { kind: "channel"; id: string }
  /** Shown in each reader's own zone where the platform can. */
  | { kind: "time"; at: Date; style: "absolute" | "relative" };

export type Block =
  | { kind: "heading"; text: string }
  /** A paragraph, in which "\n" breaks the line. `verbatim` if it quotes a solution: no command in it is renamed. */
  | { kind: "text"; spans: Span[]; verbatim?: boolean }
  /** Small print. */
  | { kind: "note"; spans: Span[] }
  | { kind: "code"; text: string; tag?: string }
  /** A challenge author's Markdown, never a player's text. It still pings nobody. */
  | { kind: "markdown"; source: string }
  /** Its facts always stand as text beside it, so a platform that cannot show it still sends the rest. */
  | { kind: "image"; name: string; png: Uint8Array; alt: string };

/** Pressing it runs the command as the person who pressed, so it needs no state and outlives a restart. */
export interface Button {
  label: string;
  invocation: Invocation;
  primary?: boolean;
}

export interface Attachment {
  name: string;
  bytes: Uint8Array;
}

/** A message of any length. A platform splits it to fit, with buttons and files on the last part. */
export interface View {
  blocks: Block[];
  buttons?: Button[];
  files?: Attachment[];
  tone?: "good" | "bad";
  /** How many of the last blocks an edit may change. A platform keeps room for them in the last part. */
  liveBlocks?: number;
  /** The live blocks need twice the usual room. */
  longLive?: boolean;
}

interface FieldBase {
  /** The command option that the field fills. */
  option: string;
  label: string;
  help?: string;
  required?: boolean;
}

export type Field = FieldBase &
  (
    | { kind: "line"; value?: string }
    /** `values` are in order of preference: the first that fits the platform's box fills it. */
    | {
        kind: "code";
        values: string[];
        /** What the first value is, for a platform that cannot fill a box and may offer it instead. */
        offer?: string;
      }
    | { kind: "file" }
    | { kind: "choice"; choices: { label: string; value: string }[]; value?: string }
  );

/** Sending it runs `invocation` with the fields' values added to its options. At most five fields. */
export interface Form {
  title: string;
  invocation: Invocation;
  fields: Field[];
}

/** The answer to a request, seen by its sender alone. */
export type Reply =
  | {
      kind: "view";
      view: View;
      /** A verdict will follow, through `Messenger.reply`. */
      awaitsVerdict?: boolean;
    }
  | { kind: "form"; form: Form };
