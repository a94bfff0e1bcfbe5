import { join } from "node:path";
import { type CatalogOptions, loadCatalog } from "../catalog/catalog.js";
import type { Catalog } from "../catalog/challenge.js";
import { BUNDLED_CHALLENGES } from "../catalog/paths.js";
import type { Settings } from "./settings.js";

/** The bundled challenges and the operator's own. */
export function openCatalog({ dataDir }: Settings, options?: CatalogOptions): Catalog {
  return loadCatalog([BUNDLED_CHALLENGES, join(dataDir, "challenges")], options);
}
