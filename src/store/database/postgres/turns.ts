import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";

/**
 * Resolves when no other process has had a turn of this name within its `gapMs`, and rejects on the signal or a lost
 * connection. The lock belongs to a transaction, so it works through a pooler, and a process that dies lets go of it.
 */
export async function takeTurn(
  config: pg.ClientConfig,
  { name, gapMs, signal }: { name: string; gapMs: number; signal: AbortSignal },
): Promise<void> {
  signal.throwIfAborted();
  const client = new pg.Client(config).on("error", () => {});
  const end = (): void => {
    signal.removeEventListener("abort", end);
    void client.end();
  };
  signal.addEventListener("abort", end);
  try {
    // pg never settles a connection that is ended while it is being made.
    await Promise.race([client.connect(), once(client, "end")]);
    signal.throwIfAborted();
    await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
    await client.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`whetstone ${name}`]);
  } catch (error) {
    end();
    throw error;
  }
  void sleep(gapMs, undefined, { ref: false }).then(end);
}
