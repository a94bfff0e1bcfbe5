import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";

const RETRY_MS = 2000;

export interface Work<Job> {
  capacity: number;
  /** Takes one job from the database, given those that are running here. */
  claim(running: Job[]): Promise<Job | undefined>;
  run(job: Job): Promise<void>;
}

/** Keeps up to `capacity` stored jobs running. It never polls: whoever stores a job wakes it. */
export class Pump<Job> {
  private readonly active = new Map<Job, Promise<void>>();
  private filling: Promise<void> | undefined;
  private woken = false;
  private stopped = false;
  private readonly alarms = new Set<NodeJS.Timeout>();

  constructor(
    private readonly work: Work<Job>,
    private readonly log: Logger,
  ) {}

  get running(): Job[] {
    return [...this.active.keys()];
  }

  get busy(): boolean {
    return this.filling !== undefined || this.active.size > 0;
  }

  wake(): void {
    if (this.stopped) return;
    this.woken = true;
    this.filling ??= this.fill();
  }

  wakeIn(delayMs: number): void {
    if (this.stopped) return;
    // A timer may fire a moment before the wall clock reaches the job's due time.
    const alarm = setTimeout(() => {
      this.alarms.delete(alarm);
      this.wake();
    }, delayMs + 10);
    this.alarms.add(alarm.unref());
  }

  /** Resolves when nothing runs and nothing is due. */
  async idle(): Promise<void> {
    while (this.busy) await Promise.all([this.filling, ...this.active.values()]);
  }

  /** Takes no more jobs. Those that run carry on. */
  stop(): void {
    this.stopped = true;
    for (const alarm of this.alarms) clearTimeout(alarm);
  }

  private async fill(): Promise<void> {
    try {
      do {
        // SQLite answers without ever yielding, so a long backlog would otherwise keep commands waiting.
        await setImmediate();
        this.woken = false;
        if (this.stopped || this.active.size >= this.work.capacity) return;
        const job = await this.work.claim(this.running);
        if (job !== undefined) this.begin(job);
      } while (this.woken);
    } catch (error) {
      this.log.error({ err: error }, "Could not claim a job, and will try again");
      this.wakeIn(RETRY_MS);
    } finally {
      this.filling = undefined;
    }
  }

  private begin(job: Job): void {
    const done = this.work
      .run(job)
      .catch((error: unknown) =>
        this.log.error({ err: error }, "A job failed; it runs again when its claim lapses"),
      )
      .finally(() => {
        this.active.delete(job);
        this.wake();
      });
    this.active.set(job, done);
    this.woken = true;
  }
}
