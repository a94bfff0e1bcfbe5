import type { Language } from "../game/language.js";
import { PLATFORMS } from "../game/platform.js";
import type { Offer } from "../store/database/postgres/fleet.js";
import type { SharedQueue, Shift, ShiftOptions } from "../store/database/postgres/shared-queue.js";
import { judgeClaim } from "./judging.js";
import { pause } from "./pause.js";
import { judgeableLanguages } from "./rotate.js";
import { createRunPump } from "./running.js";
import type { Services } from "./services.js";
import { createJudgeSlots, type JudgeSlots } from "./slots.js";
import { awaitedFor, hurryForWaiting } from "./waiting.js";

/** A quarter of the silence after which a worker counts as dead. */
const HEARTBEAT_MS = 2000;

export interface WorkerOptions {
  concurrency: number;
  /** Hands running submissions back to the queue, and ends the work. */
  signal: AbortSignal;
  /** For a process that also answers commands. */
  slots?: JudgeSlots;
}

/** Judges from PostgreSQL's shared queue, taking only what this process has the language and the challenge for. */
export async function workOn(shared: SharedQueue, services: Services, options: WorkerOptions): Promise<void> {
  const { concurrency, signal, slots = createJudgeSlots(concurrency) } = options;
  const own = { ...services, judge: services.ownJudge ?? services.judge };
  const runs = createRunPump(own, { ...options, slots, platforms: [...PLATFORMS] });
  await Promise.all([
    takeShifts(shared, own, { ...options, slots }),
    followNews(shared, () => runs.wake(), signal),
    hurryForWaiting(own, [...PLATFORMS], signal),
  ]);
  await runs.idle();
}

async function takeShifts(
  shared: SharedQueue,
  services: Services,
  { concurrency, signal, slots }: Required<WorkerOptions>,
): Promise<void> {
  const { store, judge, now, log } = services;
  const preparedLate = judge.preparations?.pending() ?? [];
  let outdated = new AbortController();
  judge.preparations?.onChange(() => outdated.abort());
  signal.addEventListener("abort", () => outdated.abort());

  async function judgeEntry(submissionId: number): Promise<void> {
    const claim = await store.queue.take(submissionId, now());
    if (claim) await slots.use(() => judgeClaim(claim, services, signal));
  }

  // A new shift is the cure for all of these: a lost connection, a stuck job, a change in the catalogue or the runners.
  while (!signal.aborted) {
    let shift: Shift | undefined;
    try {
      outdated = new AbortController();
      const reach = reachOf(services, preparedLate);
      const unchanged = (): boolean =>
        JSON.stringify(reachOf(services, preparedLate)) === JSON.stringify(reach);
      shift = await shared.beginShift({ ...reach, concurrency, judge: judgeEntry });
      while (!outdated.signal.aborted && (await shift.beat()) && unchanged())
        await pause(HEARTBEAT_MS, outdated.signal);
    } catch (error) {
      log.warn({ cause: String(error) }, "Lost the shared queue; trying again");
      await pause(HEARTBEAT_MS / 2, signal);
    }
    // Its last jobs may take a while, and a silent worker passes for dead.
    const heartbeat = setInterval(() => void shift?.beat().catch(() => {}), HEARTBEAT_MS);
    await shift
      ?.end()
      .catch((error: unknown) => log.warn({ cause: String(error) }, "Could not hand jobs back"));
    clearInterval(heartbeat);
  }
}

function reachOf(
  { catalog, judge }: Services,
  preparedLate: Language[],
): Pick<ShiftOptions, "abilities" | "offers"> {
  const abilities = catalog.all().flatMap((challenge) =>
    judgeableLanguages(judge, challenge).map((language) => ({
      language,
      challengeId: challenge.id,
      later: awaitedFor(judge, challenge, language).length > 0,
    })),
  );
  const pending = judge.preparations?.pending() ?? [];
  const offers = [...new Set(abilities.map(({ language }) => language))].map(
    (language): Offer => (pending.includes(language) ? { preparing: language } : language),
  );
  for (const language of preparedLate) {
    const cause = judge.problem(language);
    if (cause) offers.push({ failed: language, cause });
  }
  return { abilities, offers };
}

/** Calls `onNews` whenever another process may have stored a message to send or a run, until `signal` aborts. */
export async function followNews(
  shared: SharedQueue,
  onNews: () => void,
  signal: AbortSignal,
): Promise<void> {
  // The timer also finds messages that another bot took and then died with.
  const timer = setInterval(onNews, HEARTBEAT_MS);
  while (!signal.aborted) {
    await shared.listen(onNews, signal).catch(() => {});
    await pause(HEARTBEAT_MS / 2, signal);
  }
  clearInterval(timer);
}
