import { Refusal } from "../../../game/refusal.js";
import type { Request } from "../../request.js";

/** The bot cannot post between other people, and a round that the rest cannot see would count against their streaks. */
export function requireChannel({ origin, command }: Request, what = "Rounds"): void {
  if (!origin.isDirect) return;
  throw new Refusal(
    `${what} cannot be posted in a direct message; use /${command} in the channel that should get them.`,
  );
}
