import pLimit from "p-limit";

/** This many submissions within the window make a rush, which ends a window after the last of them. */
const [RUSH, WINDOW_MS] = [5, 250];

/** One for each submission that this process may judge at once. */
export interface Slots {
  /** Waits for one to be free. */
  use(work: () => Promise<void>): Promise<void>;
  /** Call for each submission that arrives at this process. */
  noteArrival(): void;
}

/** During a rush one slot stays empty, so that compilers leave a core for acknowledging commands. */
export function createSlots(concurrency: number): Slots {
  const all = Math.max(1, concurrency);
  const limit = pLimit(all);
  let arrivals: number[] = [];
  let calm: NodeJS.Timeout | undefined;
  return {
    use: (work) => limit(work),
    noteArrival() {
      const now = performance.now();
      arrivals = [...arrivals.slice(1 - RUSH), now].filter((at) => now - at < WINDOW_MS);
      if (arrivals.length < RUSH) return;
      limit.concurrency = Math.max(1, all - 1);
      clearTimeout(calm);
      calm = setTimeout(() => (limit.concurrency = all), WINDOW_MS).unref();
    },
  };
}
