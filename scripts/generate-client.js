// Generates the Prisma clients: SQLite's into src/store/generated, whose types serve both, and PostgreSQL's inside it.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { modelsFor, PRISMA_FOLDER } from "./models.js";

const root = join(PRISMA_FOLDER, "..");

function generate(schema) {
  return execa("prisma", ["generate", "--no-hints", "--schema", schema], {
    cwd: root,
    preferLocal: true,
    stdio: "inherit",
    // Generating never runs the schema engine, and naming any file as its binary stops the download.
    env: { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}

// Prisma refuses a folder that it has half cleared itself.
rmSync(join(root, "src/store/generated"), { recursive: true, force: true });
await generate("prisma/schema.prisma");
const derived = join(root, "src/store/generated/postgresql.prisma");
writeFileSync(derived, modelsFor("postgresql").replace("../src/store/generated", "./postgresql"));
await generate(derived);
