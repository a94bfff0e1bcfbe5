import type { Verdict } from "../../game/verdict.js";
import type { Services } from "../../jobs/services.js";
import type { RaceNews } from "../views/verdict.js";

export async function duelLine(
  _id: number,
  _judged: { submissionId: number; verdict: Verdict },
  _services: Services,
): Promise<RaceNews> {
  return { blocks: [], buttons: [] };
}
