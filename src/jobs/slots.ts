import pLimit from "p-limit";

/** Two submissions this close make a rush. Waiting for more would let every judge start on the first few. */
const CROWDED_MS = 40;
/** After the last such pair. */
const CALM_MS = 250;

/** One for each submission that this process may judge at once. */
export interface JudgeSlots {
  /** Waits for one that no other submission has. A slot that was lent is taken back at once. */
  use(work: () => Promise<void>): Promise<void>;
  /** Whether one is neither used nor lent. */
  hasSpare(): boolean;
  /** Lends a spare slot. The signal aborts when a submission needs it, and is aborted already if none is spare. */
  lend(work: (recalled: AbortSignal) => Promise<void>): Promise<void>;
  /** Calls `listener` whenever one may have become spare. */
  onSpare(listener: () => void): void;
  /** Call for each submission that arrives at this process. */
  noteArrival(): void;
}

/** During a rush one slot stays empty, so that compilers leave a core for acknowledging commands. */
export function createJudgeSlots(concurrency: number): JudgeSlots {
  const all = Math.max(1, concurrency);
  const limit = pLimit(all);
  let lastArrival = -Infinity;
  let calm: NodeJS.Timeout | undefined;
  let wanted = 0;
  let loans: AbortController[] = [];
  let onSpare: (() => void) | undefined;
  /** The newest first, since they have the least work to lose. */
  function recallLoans(): void {
    for (const loan of loans.splice(Math.max(0, limit.concurrency - wanted))) loan.abort();
  }
  function resize(size: number): void {
    limit.concurrency = size;
    recallLoans();
    onSpare?.();
  }
  return {
    use(work) {
      wanted++;
      recallLoans();
      return limit(work).finally(() => {
        wanted--;
        onSpare?.();
      });
    },
    hasSpare: () => wanted + loans.length < limit.concurrency,
    lend(work) {
      const loan = new AbortController();
      loans.push(loan);
      recallLoans();
      return work(loan.signal).finally(() => (loans = loans.filter((other) => other !== loan)));
    },
    onSpare(listener) {
      onSpare = listener;
    },
    noteArrival() {
      const before = lastArrival;
      lastArrival = performance.now();
      if (lastArrival - before >= CROWDED_MS) return;
      resize(Math.max(1, all - 1));
      clearTimeout(calm);
      calm = setTimeout(() => resize(all), CALM_MS).unref();
    },
  };
}
