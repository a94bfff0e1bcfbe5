import { startCluster } from "./postgres-cluster.js";

/** The global set-up of the tests that run on PostgreSQL. */
export default async function startPostgres({ provide }) {
  const cluster = await startCluster();
  provide("postgres", cluster.url);
  return () => cluster.stop();
}
