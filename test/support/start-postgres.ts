import { startCluster } from "./postgres-cluster.js";
import { hasPackages } from "./system.js";

/** The global set-up of the tests that run on PostgreSQL. */
export default async function startPostgres({ provide }) {
  if (!(await hasPackages("postgresql")))
    throw new Error("The tests need Debian's PostgreSQL: sudo apt-get install postgresql");
  const cluster = await startCluster();
  provide("postgres", cluster.url);
  return () => cluster.stop();
}
