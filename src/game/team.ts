import { nameKey, visibleName } from "./names.js";
import { Refusal } from "./refusal.js";

export const TEAM_NAME_LIMIT = 32;
/** How many teams with members a community can have. */
export const MOST_TEAMS = 500;
/** How many members count towards a team's score. */
export const COUNTED_MEMBERS = 5;

export interface TeamName {
  name: string;
  key: string;
}

export function parseTeamName(typed: string): TeamName {
  const name = visibleName(typed);
  if (name === undefined)
    throw new Refusal("A team needs a name that can be seen, as in /team create Rustaceans.");
  if (Array.from(name).length > TEAM_NAME_LIMIT) {
    throw new Refusal(`A team's name can have at most ${TEAM_NAME_LIMIT} characters.`);
  }
  return { name, key: nameKey(name) };
}
