import { PATIENCE_MS } from "./retry.js";

interface Batching<Item, Result> {
  most: number;
  /** A batch ends before a second item with one key. */
  keyOf: (item: Item) => unknown;
  /** All or nothing. Gives a result for each item. */
  work: (batch: Item[]) => Promise<Result[]>;
}

/** Does an item at once if nothing is under way, and else with all that gather meanwhile: the more load, the less each costs. */
export function batched<Item, Result>({
  most,
  keyOf,
  work,
}: Batching<Item, Result>): (item: Item) => Promise<Result> {
  interface Ticket {
    item: Item;
    resolve: (result: Result) => void;
    reject: (error: unknown) => void;
  }
  const waiting: Ticket[] = [];
  let busy = false;

  async function serve(batch: Ticket[]): Promise<void> {
    const began = performance.now();
    try {
      const results = await work(batch.map(({ item }) => item));
      results.forEach((result, place) => batch[place]?.resolve(result));
    } catch (error) {
      // One bad item must not fail the others. A failure that outlasted the retries is the database's own.
      if (batch.length > 1 && performance.now() - began < PATIENCE_MS)
        for (const ticket of batch) await serve([ticket]);
      else for (const { reject } of batch) reject(error);
    }
  }

  async function drain(): Promise<void> {
    busy = true;
    while (waiting.length > 0) {
      const keys = waiting.slice(0, most).map(({ item }) => keyOf(item));
      const repeat = keys.findIndex((key, place) => keys.indexOf(key) < place);
      await serve(waiting.splice(0, repeat < 0 ? most : repeat));
    }
    busy = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      if (!busy) void drain();
    });
}
