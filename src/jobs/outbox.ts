import type { Platform } from "../game/platform.js";
import { isPartial, type Shards } from "../game/shards.js";
import type { Delivery, DeliveryFilter } from "../store/outbox/deliveries.js";
import { noticeOf } from "../store/rounds/losses.js";
import type { Announcer } from "./announcer.js";
import { DeliveryError } from "./delivery-error.js";
import { Pump } from "./pump.js";
import type { Services } from "./services.js";

const LANES = 50;
/** How long a message stays with a process that has gone silent. */
const CLAIM_MS = 15_000;
/** By then a bot that lives has answered the command, so that "judging" cannot land on top of the verdict. */
const OWNERS_LEAD_MS = 5000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 5 * 60_000;
/** About a day's worth. */
const MOST_TRIES = 300;

export interface OutboxOptions {
  platforms: Platform[];
  kinds: DeliveryFilter["kinds"];
  announcer: Announcer;
  /** How many are sent at once. */
  lanes?: number;
  /** For replies: those on other shards are first left to the bot that took the command. */
  shards?: Shards;
  /** Hears of each round's post that has gone out. */
  onPosted?: () => void;
}

/** Sends the stored messages of some kinds, and retries each with a growing wait. */
export function createOutbox({ store, now, log, meters }: Services, options: OutboxOptions): Pump<Delivery> {
  const { platforms, kinds, announcer, shards, lanes = LANES } = options;
  const pump = new Pump({ capacity: lanes, claim, run }, log);
  const after = (ms: number): Date => new Date(now().getTime() + ms);
  let alarmFor: number | undefined;

  async function claim(running: Delivery[]): Promise<Delivery | undefined> {
    const filter: DeliveryFilter = { platforms, kinds, busyLanes: running.map(({ lane }) => lane) };
    if (isPartial(shards)) filter.ids = await store.sharded.replies(filter, shards, after(-OWNERS_LEAD_MS));
    if (filter.ids?.length === 0) return undefined;
    const dueAt = (await store.deliveries.nextDueAt(filter))?.getTime();
    if (dueAt === undefined) return undefined;
    const wait = dueAt - now().getTime();
    if (wait <= 0) {
      const delivery = await store.deliveries.claim(filter, now(), after(CLAIM_MS));
      // Another process has just taken that one, and more may be due.
      if (!delivery) pump.wakeIn(0);
      return delivery;
    }
    // For what lies further ahead, such as a contest's start, a later tick sets the alarm.
    if (wait > LONGEST_RETRY_MS) return undefined;
    if (dueAt !== alarmFor) pump.wakeIn(wait);
    alarmFor = dueAt;
    return undefined;
  }

  async function run(delivery: Delivery): Promise<void> {
    let messageId: string | undefined;
    try {
      messageId = await send(delivery);
    } catch (error) {
      return fail(delivery, error);
    }
    await store.deliveries.sent(delivery, now(), messageId);
    if (delivery.message?.kind === "round") options.onPosted?.();
  }

  async function send(delivery: Delivery): Promise<string | undefined> {
    if (delivery.message === undefined) return undefined;
    const heartbeat = setInterval(() => {
      store.deliveries
        .postpone(delivery, after(CLAIM_MS))
        .catch((error: unknown) => log.warn({ err: error }, "Could not renew the claim on a message"));
    }, CLAIM_MS / 3).unref();
    try {
      return await announcer.announce(delivery.message, delivery);
    } finally {
      clearInterval(heartbeat);
    }
  }

  async function fail(delivery: Delivery, error: unknown): Promise<void> {
    const { platform, tries, message } = delivery;
    const known = error instanceof DeliveryError;
    const problem = known ? error.message : "An unexpected error stopped the post; the bot's log has it.";
    // A client library's error can carry its request, token and all, so only the words are logged.
    const cause = !known && error instanceof Error ? error.stack : problem;
    meters?.deliveryFailed(platform, message?.kind ?? "unknown");
    log.warn({ platform, kind: message?.kind, tries, cause }, "Could not deliver a message");
    // A private reply may have gone by direct message, so its error says nothing about the channel.
    if (known && error.loss && message && "to" in message && !("userId" in message.to)) {
      await store.losses.record({ ...message.to, platform, loss: error.loss }, now(), problem);
      return store.deliveries.abandon(delivery, now(), noticeOf(error.loss, problem));
    }
    if ((known && error.permanent) || tries >= MOST_TRIES)
      return store.deliveries.abandon(delivery, now(), problem);
    const wait = Math.min(FIRST_RETRY_MS * 2 ** (tries - 1), LONGEST_RETRY_MS);
    return store.deliveries.postpone(delivery, after(wait), problem);
  }

  return pump;
}
