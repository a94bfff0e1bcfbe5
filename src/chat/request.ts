import type { Platform } from "../game/platform.js";

/** A command with its options, as a button or a form carries it. */
export interface Invocation {
  /** The command's words without the slash: "submit", "challenge today". */
  command: string;
  options: Record<string, string>;
}

export interface Upload {
  name: string;
  /** As the platform states it. */
  size: number;
  /** Throws a `Refusal` when the file cannot be had, or as soon as it passes `maxBytes`. */
  download(maxBytes: number): Promise<Uint8Array>;
}

/** Ids are the platform's own. */
export interface Origin {
  platform: Platform;
  communityId: string;
  channelId: string;
  userId: string;
  userName: string;
  /** The platform could not give the person's name, and `userName` is only a handle or an id. */
  nameIsStandIn?: boolean;
  /** The name that the platform is still looking up, if it gets one. Never rejects. */
  lateName?: Promise<string | undefined>;
  /** The person's time zone, where the platform knows it. */
  zone?: string;
  /** The channel is a direct message, with one person or with several. */
  isDirect?: boolean;
  /** Several communities can share the channel under one id, as Slack's workspaces do on Enterprise Grid. */
  sharesChannels?: boolean;
  /** Whether the sender manages the server or workspace at this moment. */
  isAdmin(): Promise<boolean>;
}

/** Option values are as the person wrote them: the platform's own encoding is already undone. */
export interface Request extends Invocation {
  /** The same when the platform repeats an event, and different otherwise. */
  id: string;
  origin: Origin;
  /** `message`: the menu on one's own message, whose text is the `code` option of "submit". */
  via: "command" | "button" | "form" | "message";
  /** The value of the command's `file` option. */
  file?: Upload;
  /** What the platform needs in order to answer later, even after a restart. Opaque, and secret. */
  replyTo: string;
  /** What the platform can tell of somebody whom the request mentions. Never rejects. */
  mentioned?(userId: string): Promise<Mentioned | undefined>;
}

export interface Mentioned {
  name: string;
  isBot: boolean;
}

/** An option that is being typed. */
export interface Completion {
  origin: Origin;
  command: string;
  option: string;
  typed: string;
}
