import { either } from "../../game/lists.js";
import { hasFilters } from "../../game/rotation.js";
import type { Schedule } from "../../game/schedule.js";
import { languageList } from "./wording.js";

/** "easy or medium challenges in Go tagged grids"; undefined without filters. */
export function filterWords(schedule: Schedule): string | undefined {
  if (!hasFilters(schedule)) return undefined;
  const { languages, difficulties, tags } = schedule;
  const parts = [
    either(difficulties),
    "challenges",
    languages.length > 0 && `in ${languageList(languages)}`,
    tags.length > 0 && `tagged ${either(tags)}`,
  ];
  return parts.filter(Boolean).join(" ");
}
