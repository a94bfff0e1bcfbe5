import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { startCluster } from "../../test/support/postgres-cluster.js";
import { cpuMs } from "./processes.js";

function delay(name, byDefault) {
  const ms = Number(process.env[name] || byDefault);
  if (!(ms >= 0)) throw new Error(`${name} is a number of milliseconds.`);
  return ms;
}

/** Each way. */
export const CHAT_DELAY_MS = delay("BENCH_CHAT_DELAY_MS", 40);
/** None unless asked for, since passing each packet on takes CPU from the same cores. The least that works is 0.5. */
const DATABASE_DELAY_MS = delay("BENCH_DATABASE_DELAY_MS", 0);

/** A PostgreSQL that syncs to disk. `url` reaches it with the delay, and `nearUrl` without. */
export async function distantCluster() {
  const cluster = await startCluster({ durable: true });
  const url = new URL(cluster.url);
  const script = fileURLToPath(new URL("relay.js", import.meta.url));
  const relay = DATABASE_DELAY_MS > 0 && {
    process: execa(process.execPath, [script, url.port, String(2 * DATABASE_DELAY_MS)], { reject: false }),
  };
  if (relay) url.port = String(await once(relay.process.stdout, "data")).trim();
  return {
    url: url.href,
    nearUrl: cluster.url,
    relayCpuMs: () => (relay ? cpuMs(relay.process.pid).own : 0),
    async stop() {
      if (relay) relay.process.kill();
      await cluster.stop();
    },
  };
}
