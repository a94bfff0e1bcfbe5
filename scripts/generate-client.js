// Generates the Prisma clients: SQLite's into src/store/generated, whose types serve both, and PostgreSQL's inside it.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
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
const folder = join(root, "src/store/generated");
rmSync(folder, { recursive: true, force: true });
// Both are made at once, and Prisma wants the outer folder to itself, so the inner one is moved in afterwards.
const draft = join(root, "node_modules/.cache/whetstone-client");
rmSync(draft, { recursive: true, force: true });
mkdirSync(draft, { recursive: true });
const derived = join(draft, "postgresql.prisma");
writeFileSync(derived, modelsFor("postgresql").replace("../src/store/generated", "./postgresql"));
await Promise.all([generate("prisma/schema.prisma"), generate(derived)]);
cpSync(draft, folder, { recursive: true });
rmSync(draft, { recursive: true });
