// Generates the Prisma client into src/store/generated.
import { fileURLToPath } from "node:url";
import { execa } from "execa";

const root = fileURLToPath(new URL("..", import.meta.url));

await execa("prisma", ["generate", "--no-hints", "--schema", "prisma/schema.prisma"], {
  cwd: root,
  preferLocal: true,
  stdio: "inherit",
  // Generating never runs the schema engine, and naming any file as its binary stops the download.
  env: { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
});
