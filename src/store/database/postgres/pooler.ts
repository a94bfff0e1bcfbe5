import { once } from "node:events";
import type pg from "pg";

/** How often to look for work where no notification can arrive. */
export const POOLED_POLL_MS = 200;

/**
 * Behind a pooler such as PgBouncer each transaction may get another session, so nothing may be left in one: no lock,
 * prepared statement or LISTEN. A pooler shows by greeting its client with a process id of its own making.
 */
export async function isPooled(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  return rows[0]?.pid !== Reflect.get(client, "processID");
}

/** graphile-worker has no switch for its LISTEN, which is its next query once it reports this client. */
export function skipListen({ client }: { client: pg.PoolClient }): void {
  Reflect.set(client, "query", async () => Reflect.deleteProperty(client, "query"));
}

export async function pollForNews(onNews: () => void, signal: AbortSignal): Promise<void> {
  const timer = setInterval(onNews, POOLED_POLL_MS);
  if (!signal.aborted) await once(signal, "abort");
  clearInterval(timer);
}
