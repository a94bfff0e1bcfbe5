import { EventEmitter, once } from "node:events";
import { SnowflakeUtil } from "discord.js";
import type { ZodType } from "zod";
import { RateLimit } from "../rate-limit.js";
import type { Choices, Command, MessageBody, Modal } from "./limits.js";

export const TOKEN = "loopback-token";
export const APPLICATION_ID = "900000000000000001";
export const GUILD_ID = "900000000000000002";
export const CHANNEL_ID = "900000000000000003";
export const OTHER_CHANNEL_ID = "900000000000000004";
export const BOT_USER = { id: APPLICATION_ID, username: "Whetstone", discriminator: "0", bot: true };

export interface FakeFile {
  name: string;
  bytes: Uint8Array;
}

export interface Message extends MessageBody {
  id: string;
  author: { id: string };
  files: FakeFile[];
  /** The name of the thread on it, which shares its id. */
  thread?: string;
}

export interface Channel {
  messages: Message[];
  /** What the bot may do here. */
  /** A text channel unless it says otherwise. */
  type?: number;
  access: "full" | "hidden" | "read-only" | "no-history" | "no-files" | "no-threads";
}

export interface Interaction {
  id: string;
  token: string;
  userId: string;
  /** The gateway event, kept so that it can be repeated. */
  payload: { type: number };
  sentAt: number;
  /** The callback's type: 4 a message, 5 a deferral, 6 a deferred update, 7 an update, 8 suggestions, 9 a modal. */
  acknowledgement?: number;
  ephemeral?: boolean;
  modal?: Modal;
  choices?: Choices;
  /** The message whose button was pressed. */
  source?: Message;
  /** What the person sees now. */
  messages: Message[];
  /** Every message and every edit, in order. */
  shown: Message[];
}

/** An answer that the real service would give as an error. */
export class Rejection extends Error {
  status: number;
  code: number;

  constructor(status: number, code: number, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function parseBody<T>(schema: ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`);
  throw new Rejection(400, 50035, `Invalid Form Body: ${faults.join("; ")}`);
}

export const newId = () => String(SnowflakeUtil.generate());

export function createState() {
  const events = new EventEmitter().setMaxListeners(0);
  let skew = 0;
  return {
    /** Emits "change" after every call, and "interaction" with the one that a call answered. */
    events,
    /** As the Developer Portal makes a new one: open to anybody's server and anybody's account. */
    application: { bot_public: true, integration_types_config: { 0: {}, 1: {} } as object },
    commands: [] as Command[],
    channels: new Map<string, Channel>([[CHANNEL_ID, { messages: [], access: "full" }]]),
    /** Channel ids by user id. */
    directChannels: new Map<string, string>(),
    /** What the gateway tells a client about the server as it connects. */
    guild: {
      roles: [{ id: GUILD_ID, name: "@everyone", permissions: "309237763072" }],
      channels: [{ id: CHANNEL_ID, type: 0, name: "general", permission_overwrites: [] }],
      members: [{ user: BOT_USER, roles: [] }],
    } as Record<string, unknown>,
    /** The servers that the gateway tells of, each to its shard. */
    listed: [GUILD_ID],
    sharding: { recommended: 1, maxConcurrency: 1, mostServers: 2500 },
    /** The servers that have the bot, whether or not the gateway has told of them. */
    joined: new Set([GUILD_ID]),
    closedToMessages: new Set<string>(),
    /** By token. */
    interactions: new Map<string, Interaction>(),
    nonces: new Map<string, { message: Message; at: number }>(),
    /** By path: the bytes, or an address to redirect to. */
    hosted: new Map<string, Uint8Array | string>(),
    calls: [] as string[],
    /** On the calls that carry the bot's token, from whichever process. */
    globalLimit: new RateLimit(50),
    rejections: [] as string[],
    pings: [] as string[],
    now: () => Date.now() + skew,
    /** Ages tokens and nonces without waiting. */
    advance: (ms: number) => {
      skew += ms;
    },
    /** Resolves with the first truthy value of `probe`, which is tried again after every call. */
    until: async <T>(probe: () => T | undefined | false): Promise<T> => {
      for (;;) {
        const found = probe();
        if (found) return found;
        await once(events, "change");
      }
    },
  };
}
export type State = ReturnType<typeof createState>;
