import { IANAZone } from "luxon";
import pLimit from "p-limit";
import * as z from "zod";
import type { Mentioned, Origin } from "../../chat/request.js";
import { within } from "../acknowledgements.js";
import type { WebClient } from "./web-api.js";

/** The longest that somebody's first command waits for their name. */
const PATIENCE_MS = 600;
/** `user_change` keeps names fresh; this catches the events that were missed. */
const FRESH_MS = 60 * 60_000;

export const userSchema = z.object({
  id: z.string(),
  name: z.string().nullish(),
  real_name: z.string().nullish(),
  is_bot: z.boolean().nullish(),
  tz: z.string().nullish(),
  profile: z.object({ display_name: z.string().nullish(), real_name: z.string().nullish() }).nullish(),
});
export type User = z.infer<typeof userSchema>;

type Name = Pick<Origin, "userName" | "nameIsStandIn" | "lateName" | "zone">;

export interface Names {
  /** What Slack shows the person as; until that is known, their handle as a stand-in. Never rejects. */
  of(userId: string, handle?: string): Promise<Name>;
  /** The same without waiting for Slack, whose answer comes as `lateName`. */
  atOnce(userId: string, handle?: string): Name;
  /** Nothing if Slack does not tell in time. Never rejects. */
  mentioned(userId: string): Promise<Mentioned | undefined>;
  changed(user: User): void;
  /** Drops the look-ups that nobody waits for. */
  stop(): void;
}

/** Payloads carry only a handle, which people do not choose and may never have seen. */
export function createNames(client: WebClient): Names {
  const known = new Map<string, { name: Name; isBot: boolean; at: number }>();
  const lookups = new Map<string, Promise<unknown>>();
  const inTurn = pLimit(1);
  let stopped = false;
  const isFresh = (userId: string): boolean => Date.now() - (known.get(userId)?.at ?? 0) <= FRESH_MS;

  function remember(userId: string, { profile, real_name, name: handle, tz, is_bot }: User): void {
    const userName = [profile?.display_name, profile?.real_name, real_name].find((each) => each?.trim());
    const name = userName ? { userName } : (known.get(userId)?.name ?? standInFor(userId, handle));
    const zone = tz && IANAZone.create(tz).isValid ? { zone: tz } : {};
    // Slack does not mark its own bot as one.
    const isBot = is_bot === true || userId === "USLACKBOT";
    known.set(userId, { name: { ...name, ...zone }, isBot, at: Date.now() });
  }

  function lookUp(userId: string): Promise<unknown> {
    const lookup =
      lookups.get(userId) ??
      client.users
        .info({ user: userId })
        .then(({ user }) => remember(userId, userSchema.parse(user)))
        .catch(() => undefined)
        .finally(() => lookups.delete(userId));
    lookups.set(userId, lookup);
    return lookup;
  }

  /** One at a time, since a crowd would use up Slack's allowance, which the check of an organiser needs too. */
  async function lookUpLater(userId: string): Promise<string | undefined> {
    await inTurn(() => (stopped || isFresh(userId) ? undefined : lookUp(userId)));
    const name = known.get(userId)?.name;
    return stopped || name?.nameIsStandIn ? undefined : name?.userName;
  }

  function atOnce(userId: string, handle?: string): Name {
    const name = known.get(userId)?.name ?? standInFor(userId, handle);
    return isFresh(userId) ? name : { ...name, lateName: lookUpLater(userId) };
  }

  return {
    atOnce,
    async of(userId, handle) {
      if (known.has(userId)) return atOnce(userId);
      // An event has no handle to fall back on, and no deadline either.
      await (handle ? within(PATIENCE_MS, lookUp(userId)) : lookUp(userId));
      return known.get(userId)?.name ?? standInFor(userId, handle);
    },
    async mentioned(userId) {
      if (!known.has(userId)) await within(PATIENCE_MS, lookUp(userId));
      const entry = known.get(userId);
      return entry && { name: entry.name.userName, isBot: entry.isBot };
    },
    changed(user) {
      if (known.has(user.id)) remember(user.id, user);
    },
    stop() {
      stopped = true;
    },
  };
}

function standInFor(userId: string, handle?: string | null): Name {
  return { userName: handle || userId, nameIsStandIn: true };
}
