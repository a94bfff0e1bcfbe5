import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of `package.json`, two levels up from both `src` and `dist`. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const BUNDLED_CHALLENGES: string = join(PACKAGE_ROOT, "challenges");
