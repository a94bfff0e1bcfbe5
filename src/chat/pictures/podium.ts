import type { Card } from "./card.js";
import type { Surface } from "./canvas.js";
import { COLOUR, figure, HEADER, INNER, MARGIN, medalColour, pointsText, WIDTH } from "./theme.js";

/** A season's points, or a contest's result. */
type Score = { points: number } | { solved: number; penalty: number };

export type PodiumPlace = { rank: number; name: string } & Score;

export interface PodiumFacts {
  title: string;
  /** Ranks 1 to 3. Those who tie share a step. */
  places: PodiumPlace[];
  team?: { name: string; points: number };
}

interface Step {
  rank: number;
  score: Score;
  names: string[];
  height: number;
}

const MOST_NAMES = 5;
const NAME_PITCH = 40;
const CROWN_ROOM = 84;
const GUTTER = 10;
const TEAM = 92;
const CROWN = "M-30 0 L-37 -42 L-17 -25 L0 -52 L17 -25 L37 -42 L30 0Z M-30 5 H30 V12 H-30Z";
const CONFETTI = "M-7 -3 H7 V3 H-7Z";

export function podiumCard({ title, places, team }: PodiumFacts): Card {
  const steps = [2, 1, 3].flatMap((rank) => stepOf(rank, places));
  const floor =
    HEADER + CROWN_ROOM + Math.max(0, ...steps.map((step) => step.height + step.names.length * NAME_PITCH));
  const width = Math.min(440, (INNER + GUTTER) / Math.max(1, steps.length) - GUTTER);
  const left = (WIDTH - steps.length * (width + GUTTER) + GUTTER) / 2;
  return {
    name: "podium.png",
    alt: "The podium. The text of this message has the same places and scores.",
    title,
    subtitle: steps.length > 0 ? "Final standings" : "Nobody scored",
    height: floor + (team ? TEAM + 16 : 0) + MARGIN,
    async draw(surface) {
      for (const [index, step] of steps.entries()) {
        await drawStep(surface, step, { x: left + index * (width + GUTTER), width, floor });
      }
      if (team) await drawTeam(surface, team, floor + 16);
    },
  };
}

function stepOf(rank: number, places: PodiumPlace[]): Step[] {
  const tied = places.filter((place) => place.rank === rank);
  if (!tied[0]) return [];
  const names = tied.slice(0, MOST_NAMES).map((place) => place.name);
  // No count: the places may themselves be the first few of a larger tie.
  if (tied.length > MOST_NAMES) names[MOST_NAMES - 1] = "and others";
  return [{ rank, score: tied[0], names, height: 300 - 40 * rank }];
}

function wordsFor(score: Score): [score: string, caption: string] {
  if ("points" in score) return [figure(score.points), "points"];
  return [`${score.solved} solved`, `${figure(score.penalty)} ${score.penalty === 1 ? "minute" : "minutes"}`];
}

async function drawStep(
  surface: Surface,
  step: Step,
  at: { x: number; width: number; floor: number },
): Promise<void> {
  const { x, width } = at;
  const y = at.floor - step.height;
  const centre = x + width / 2;
  const colour = medalColour(step.rank) ?? COLOUR.muted;
  const line = { x: centre, width: width - 12, align: "center", bold: true } as const;

  surface.box({
    x,
    y,
    width,
    height: step.height,
    radius: 16,
    fill: step.rank === 1 ? COLOUR.raised : COLOUR.panel,
  });
  surface.box({ x, y, width, height: 14, radius: 7, fill: colour });
  const middle = y + step.height / 2;
  surface.box({ x: centre - 32, y: middle - 60, width: 64, height: 64, radius: 32, fill: colour });
  await surface.text(String(step.rank), { ...line, y: middle - 28, size: 38, colour: COLOUR.card });
  const [score, caption] = wordsFor(step.score);
  await surface.text(score, { ...line, y: middle + 30, size: 34, smallest: 18, colour });
  await surface.text(caption, {
    ...line,
    y: middle + 60,
    size: 22,
    smallest: 18,
    bold: false,
    colour: COLOUR.muted,
  });

  const top = y - 8 - step.names.length * NAME_PITCH;
  for (const [index, name] of step.names.entries()) {
    await surface.text(name, { ...line, y: top + (index + 0.5) * NAME_PITCH, size: 30, smallest: 22 });
  }
  if (step.rank === 1) drawCrown(surface, centre, top - 20);
}

function drawCrown(surface: Surface, x: number, y: number): void {
  surface.shape(CROWN, { x, y, fill: COLOUR.gold });
  const colours = [COLOUR.accent, COLOUR.gold, COLOUR.silver, COLOUR.bronze];
  for (let i = 0; i < 10; i++) {
    surface.shape(CONFETTI, {
      x: x + (i % 2 ? 1 : -1) * (54 + i * 5.5),
      y: y + 6 - ((i * 23) % 62),
      fill: colours[(i + (i >> 2)) % colours.length] ?? COLOUR.gold,
      turn: 0.6 + i * 1.3,
    });
  }
}

async function drawTeam(surface: Surface, team: { name: string; points: number }, y: number): Promise<void> {
  surface.box({ x: MARGIN, y, width: INNER, height: TEAM, radius: 16, fill: COLOUR.accentPanel });
  const x = MARGIN + 22;
  const points = { x: WIDTH - x, y: y + TEAM / 2, size: 28, smallest: 20, width: 270, colour: COLOUR.accent };
  const width =
    WIDTH -
    2 * x -
    20 -
    (await surface.text(pointsText(team.points), { ...points, bold: true, align: "right" }));
  await surface.text("Best team", { x, y: y + 26, size: 22, width, colour: COLOUR.accent });
  await surface.text(team.name, { x, y: y + 61, size: 30, smallest: 24, width, bold: true });
}
