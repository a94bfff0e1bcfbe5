/** So many calls in each second of the real clock, which begins with its first call. */
export class RateLimit {
  refused = 0;
  #most: number;
  #second = { began: -Infinity, calls: 0 };

  constructor(callsASecond: number) {
    this.#most = callsASecond;
  }

  /** Counts a call. Zero if it may go through. */
  secondsToWait() {
    const now = performance.now();
    if (now - this.#second.began >= 1000) this.#second = { began: now, calls: 0 };
    if (++this.#second.calls <= this.#most) return 0;
    this.refused++;
    return (this.#second.began + 1000 - now) / 1000;
  }
}
