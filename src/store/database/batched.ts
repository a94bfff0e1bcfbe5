interface Batching<Item, Result> {
  most: number;
  /** Items with one key go in separate batches, in their order. */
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
  let waiting: Ticket[] = [];
  let busy = false;

  async function serve(batch: Ticket[]): Promise<void> {
    try {
      const results = await work(batch.map(({ item }) => item));
      results.forEach((result, place) => batch[place]?.resolve(result));
    } catch (error) {
      // One bad item must not fail the others.
      if (batch.length > 1) for (const ticket of batch) await serve([ticket]);
      else batch[0]?.reject(error);
    }
  }

  async function drain(): Promise<void> {
    busy = true;
    while (waiting.length > 0) {
      const batch = new Map<unknown, Ticket>();
      waiting = waiting.filter((ticket) => {
        const key = keyOf(ticket.item);
        const waits = batch.size >= most || batch.has(key);
        if (!waits) batch.set(key, ticket);
        return waits;
      });
      await serve([...batch.values()]);
    }
    busy = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      if (!busy) void drain();
    });
}
