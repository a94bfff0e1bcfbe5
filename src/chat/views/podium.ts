import { shorten } from "../../game/quote.js";
import { seasonName } from "../../game/season.js";
import type { Podium } from "../../store/scoring/seasons.js";
import { podiumPicture } from "../pictures/pictures.js";
import type { Span, View } from "../view.js";
import { bold, heading, lines, note, text } from "./blocks.js";
import { count } from "./wording.js";

/** `teams` are those that share the first rank. */
export async function podiumView(
  month: string,
  { places, unnamed, players }: Podium,
  teams: { name: string; points: number }[],
): Promise<View> {
  const title = `${seasonName(month)} podium`;
  const team = teams[0] && { name: teams.map(({ name }) => name).join(", "), points: teams[0].points };
  const picture = await podiumPicture({ title, places, team });
  const rows = places.map(({ rank, name, points }): Span[] => [
    `${rank}. `,
    bold(shorten(name)),
    ` · ${count(points, "point")}`,
  ]);
  const label = teams.length > 1 ? "Best teams: " : "Best team: ";
  return {
    blocks: [
      heading(title),
      ...(picture ? [picture] : []),
      lines(unnamed > 0 ? [...rows, [`and ${count(unnamed, "more player")} with as many points`]] : rows),
      ...(team ? [text(label, bold(team.name), ` · ${count(team.points, "point")}`)] : []),
      note(`${count(players, "player")} scored. A new season has begun, and everybody starts from zero.`),
    ],
    buttons: [{ label: "Leaderboard", invocation: { command: "leaderboard", options: {} } }],
  };
}
