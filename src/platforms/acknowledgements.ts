/** Keeps a quick verdict from overtaking the acknowledgement of the command that asked for it. */
export interface Acknowledgements {
  /** Runs the work of answering the command that `key` names. */
  during<T>(key: string, work: () => Promise<T>): Promise<T>;
  /** Resolves once no such work is under way, whether it succeeded or not. */
  settled(key: string): Promise<void>;
}

export function createAcknowledgements(): Acknowledgements {
  const underWay = new Map<string, Promise<unknown>>();
  return {
    during<T>(key: string, work: () => Promise<T>): Promise<T> {
      // The key is registered before the work begins, since the work may be what leads to `settled`.
      const result = Promise.resolve().then(work);
      const done: Promise<unknown> = Promise.allSettled([underWay.get(key), result]).then(
        () => underWay.get(key) === done && underWay.delete(key),
      );
      underWay.set(key, done);
      return result;
    },
    async settled(key: string): Promise<void> {
      await underWay.get(key);
    },
  };
}

/** The promise's outcome, or undefined if it takes longer than `ms`. The work itself carries on. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ms);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
