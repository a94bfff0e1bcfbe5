import type { Schedule } from "../../game/schedule.js";
import { languageList } from "./wording.js";

/** "easy or medium challenges in Go"; undefined without filters. */
export function filterWords({ languages, difficulties }: Schedule): string | undefined {
  if (languages.length + difficulties.length === 0) return undefined;
  const levels = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(difficulties);
  return `${levels} challenges${languages.length > 0 ? ` in ${languageList(languages)}` : ""}`.trim();
}
