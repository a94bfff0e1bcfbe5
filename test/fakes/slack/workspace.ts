import { EventEmitter, once } from "node:events";
import { messageFault } from "./limits.js";
import { type Json, pingsIn } from "./reading.js";

export const BOT_TOKEN = "xoxb-loopback";
export const APP_TOKEN = "xapp-loopback";
export const TEAM = { id: "T0TEAM", name: "Loopback" };
export const BOT_USER = "U0BOT";
export const CHANNEL = "C0GENERAL";
export const DEADLINE_MS = 3000;

export interface Channel {
  member: boolean;
  private?: boolean;
  archived?: boolean;
  readOnly?: boolean;
}

export interface Delivered {
  via: "post" | "dm" | "ephemeral" | "ack" | "response_url" | "field_error";
  channel: string;
  /** The only person who sees it; absent when the whole channel does. */
  to?: string;
  ts: string;
  body: Json;
}

/** `lose-answer` does the work and then cuts the connection. */
export type Fault = 429 | 500 | "lose-answer" | "pass";

/** What the real service would answer with `ok: false`: its error code, then any detail. */
export class Rejection extends Error {
  get code() {
    return this.message.split(" ")[0];
  }
}

/** The state of the loopback Slack. Emits `change` after everything that it records. */
export class Workspace extends EventEmitter {
  readonly channels = new Map<string, Channel>([[CHANNEL, { member: true }]]);
  readonly users = new Map<string, Json>([
    ["U0ADA", { name: "ada", is_admin: true }],
    ["U0KIT", { name: "kit" }],
    ["U0NOOR", { name: "noor" }],
  ]);
  readonly messages: Delivered[] = [];
  readonly modals: { user: string; view: Json }[] = [];
  readonly files = new Map<string, { name: string; bytes?: Uint8Array }>();
  readonly triggers = new Map<string, { user: string; at: number; used?: boolean }>();
  readonly responseUrls = new Map<
    string,
    { user: string; channel: string; at: number; uses: number; shared: boolean }
  >();
  readonly rejections: string[] = [];
  readonly pings: string[] = [];
  readonly calls: string[] = [];
  /** Taken in order, by method name or "response_url". */
  readonly faults = new Map<string, Fault[]>();
  /** Added to the real clock, to age triggers and response URLs. */
  clockAheadMs = 0;
  origin = "";
  #serial = 0;

  now() {
    return Date.now() + this.clockAheadMs;
  }

  newId(prefix: string) {
    return `${prefix}${String(++this.#serial).padStart(6, "0")}`;
  }

  deliver(message: Omit<Delivered, "ts">): Delivered {
    const fault = message.body.files ? undefined : messageFault(message.body);
    if (fault) throw new Rejection(fault);
    const delivered = { ...message, ts: this.newId(`${Math.floor(this.now() / 1000)}.`) };
    this.pings.push(...pingsIn(message.body));
    this.messages.push(delivered);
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
