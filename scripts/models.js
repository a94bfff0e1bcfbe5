import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PROVIDERS = ["sqlite", "postgresql"];
export const PRISMA_FOLDER = fileURLToPath(new URL("../prisma", import.meta.url));

/** The one model source, with the provider that it names swapped for this one. */
export function modelsFor(provider) {
  return readFileSync(`${PRISMA_FOLDER}/schema.prisma`, "utf8").replace(
    'provider = "sqlite"',
    `provider = "${provider}"`,
  );
}
