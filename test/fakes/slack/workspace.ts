import { EventEmitter, once } from "node:events";
import { RateLimit } from "../rate-limit.js";
import { messageFault } from "./limits.js";
import { type Json, pingsIn } from "./reading.js";

export const BOT_TOKEN = "xoxb-loopback";
export const APP_TOKEN = "xapp-loopback";
export const TEAM = { id: "T0TEAM", name: "Loopback" };
export const BOT_USER = "U0BOT";
export const CHANNEL = "C0GENERAL";
export const OTHER_CHANNEL = "C0OTHER";
export const DEADLINE_MS = 3000;

export interface Channel {
  name?: string;
  member: boolean;
  private?: boolean;
  archived?: boolean;
  readOnly?: boolean;
  /** The error that a restriction on the channel gives. */
  refuses?: string;
}

export interface Delivered {
  via: "post" | "dm" | "ephemeral" | "ack" | "response_url" | "field_error";
  channel: string;
  /** The only person who sees it; absent when the whole channel does. */
  to?: string;
  ts: string;
  /** The message that this one took the place of. */
  replaces?: string;
  body: Json;
}

/** The published tiers of the methods for files. */
const CALLS_A_MINUTE: Record<string, number> = {
  "files.completeUploadExternal": 100,
  "files.delete": 50,
  "files.getUploadURLExternal": 100,
  "files.info": 100,
};

/** `lose-answer` does the work and then cuts the connection. */
export type Fault = 429 | 500 | "lose-answer" | "pass";

/** What the real service would answer with `ok: false`: its error code, then any detail. */
export class Rejection extends Error {
  get code() {
    return this.message.split(" ")[0];
  }
}

/** The state of the loopback Slack. Emits `change` after everything that it records, and `delivered` with each message. */
export class Workspace extends EventEmitter {
  readonly channels = new Map<string, Channel>([[CHANNEL, { name: "general", member: true }]]);
  readonly users = new Map<string, Json>([
    ["U0ADA", { name: "ada", is_admin: true }],
    ["U0KIT", { name: "kit" }],
    ["U0NOOR", { name: "noor" }],
  ]);
  readonly messages: Delivered[] = [];
  readonly modals: { user: string; view: Json }[] = [];
  /** Replies in threads, which the channel itself does not show. */
  readonly threadReplies: Delivered[] = [];
  /** Each Home tab that was published, oldest first. */
  readonly homes: { user: string; view: Json }[] = [];
  readonly scopes = new Set(
    "channels:history channels:join channels:read chat:write commands files:read files:write groups:history groups:read users:read".split(
      " ",
    ),
  );
  /** How many more times `files.info` finds each uploaded file unprocessed. */
  readonly processing = new Map<string, number>();
  /** What `processing` starts at for a new file. */
  fileLag = 0;
  readonly files = new Map<string, { name: string; bytes?: Uint8Array; signIn?: "page" | "redirect" }>();
  readonly deletedFiles = new Set<string>();
  /** Whether the workspace has turned the deleting of files off. */
  keepsFiles = false;
  readonly triggers = new Map<string, { user: string; at: number; used?: boolean }>();
  readonly responseUrls = new Map<
    string,
    { user: string; channel: string; at: number; uses: number; shared: boolean; ts?: string }
  >();
  readonly rejections: string[] = [];
  readonly pings: string[] = [];
  readonly calls: string[] = [];
  /** Taken in order, by method name or "response_url". */
  readonly faults = new Map<string, Fault[]>();
  /** Slack has a limit for the whole workspace, but publishes no figure. */
  readonly postingLimit = new RateLimit(50);
  /** Added to the real clock, to age triggers and response URLs. */
  clockAheadMs = 0;
  /** Whether each call takes 150 to 300 ms, as the real service's do. */
  slow = false;
  /** How long everything is on its way, in each direction. */
  delayMs = 0;
  /** On Enterprise Grid, what `auth.test` adds to its answer. */
  grid?: { enterprise_id: string; is_enterprise_install?: boolean; team_id?: string };
  uninstalled = false;
  origin = "";
  #serial = 0;
  #callTimes = new Map<string, number[]>();

  now() {
    return Date.now() + this.clockAheadMs;
  }

  /** Calls `arrive` once something has crossed the network. */
  carry(arrive: () => unknown) {
    if (this.delayMs > 0) setTimeout(arrive, this.delayMs);
    else arrive();
  }

  /** Counts a call. Zero if it may go through. */
  secondsToWait(method: string) {
    if (method === "chat.postMessage") return this.postingLimit.secondsToWait();
    const most = CALLS_A_MINUTE[method];
    if (most === undefined) return 0;
    const recent = (this.#callTimes.get(method) ?? []).filter((at) => at > this.now() - 60_000);
    if (recent.length >= most) return (recent[0]! + 60_000 - this.now()) / 1000;
    this.#callTimes.set(method, [...recent, this.now()]);
    return 0;
  }

  newId(prefix: string) {
    return `${prefix}${String(++this.#serial).padStart(6, "0")}`;
  }

  /** A picture must be a PNG that has been uploaded and processed. */
  checkPictures({ blocks = [] }: Json) {
    for (const { slack_file: file } of blocks.filter(({ type }: Json) => type === "image")) {
      const isPng = this.files.get(file.id)?.bytes?.slice(0, 4).join() === "137,80,78,71";
      if (!isPng || this.processing.get(file.id) !== 0)
        throw new Rejection("invalid_blocks invalid slack file");
    }
  }

  check(body: Json) {
    const fault = body.files ? undefined : messageFault(body);
    if (fault) throw new Rejection(fault);
    this.checkPictures(body);
  }

  deliver(message: Omit<Delivered, "ts">): Delivered {
    this.check(message.body);
    const delivered = { ...message, ts: this.newId(`${Math.floor(this.now() / 1000)}.`) };
    this.pings.push(...pingsIn(message.body));
    (message.body.thread_ts ? this.threadReplies : this.messages).push(delivered);
    this.emit("delivered", delivered);
    this.emit("change");
    return delivered;
  }

  reject(what: string, reason: string) {
    this.rejections.push(`${what}: ${reason}`);
    this.emit("change");
  }

  /** The first truthy answer, asked now and after each change. */
  async until<T>(find: () => T | undefined | false): Promise<T> {
    for (;;) {
      const found = find();
      if (found) return found;
      await once(this, "change");
    }
  }
}
