import { DateTime } from "luxon";
import type { BadgeProgress } from "../../game/badges.js";
import { MOST_FREEZES } from "../../game/streak.js";
import { badgesHeight, drawBadges, drawLevel, LEVEL_HEIGHT, type LevelBar } from "./badges.js";
import type { Card } from "./card.js";
import type { Surface } from "./canvas.js";
import { COLOUR, HEADER, INNER, MARGIN, WIDTH } from "./theme.js";

export interface CalendarDay {
  day: string;
  solved: boolean;
  /** Missed, and covered by a freeze. */
  frozen?: boolean;
}

export interface StatsFacts {
  name: string;
  team?: string;
  figures: { label: string; value: string; freezes?: number }[];
  level?: LevelBar;
  badges?: readonly BadgeProgress[];
  /** ISO dates, in the community's zone. */
  today: string;
  /** Those with a round. */
  days: CalendarDay[];
}

const WEEKS = 16;
const TILE = 104;
const GUTTER = 10;
const CELL = 31;
const PITCH = 37;
const GRID_X = WIDTH - MARGIN - WEEKS * PITCH + PITCH - CELL;
const GRID_Y = 48;
const LEGEND_Y = GRID_Y + 7 * PITCH + 28;
const TICK = "M-9 0 L-6 -3 L-2 1 L6 -7 L9 -4 L-2 7Z";
const FLAKE_ARM =
  "M-1.3 -11 H1.3 V11 H-1.3Z M-4 -10 L0 -7 L4 -10 V-7.5 L0 -4.5 L-4 -7.5Z M-4 10 V7.5 L0 4.5 L4 7.5 V10 L0 7Z";
const LABEL = { size: 22, width: 140, colour: COLOUR.muted };

export function statsCard(facts: StatsFacts): Card {
  const { figures, level, badges = [] } = facts;
  const columns = figures.length === 4 ? 2 : 3;
  const tilesY = HEADER + (level ? LEVEL_HEIGHT : 0);
  const calendarY = tilesY + Math.ceil(figures.length / columns) * (TILE + GUTTER);
  const badgesY = calendarY + LEGEND_Y + 46;
  const held = badges.filter(({ earned }) => earned).length;
  const solved = facts.days.filter((day) => day.solved).length;
  return {
    name: "stats.png",
    alt: `A calendar of the last ${WEEKS} weeks. Days with a round: ${facts.days.length}. Solved: ${solved}. Badges: ${held}.`,
    title: facts.name,
    subtitle: facts.team ?? "",
    height: badgesY + badgesHeight(badges) + 12,
    async draw(surface) {
      if (level) await drawLevel(surface, level, HEADER);
      for (const [index, { label, value, freezes }] of figures.entries()) {
        const row = Math.floor(index / columns);
        const width = (INNER + GUTTER) / Math.min(columns, figures.length - row * columns) - GUTTER;
        const x = MARGIN + (index % columns) * (width + GUTTER);
        const y = tilesY + row * (TILE + GUTTER);
        surface.box({ x, y, width, height: TILE, radius: 16, fill: COLOUR.panel });
        const line = { x: x + 18, width: width - 32 };
        const colour = index === 0 ? COLOUR.gold : COLOUR.text;
        await surface.text(value, { ...line, y: y + 38, size: 38, smallest: 20, bold: true, colour });
        await surface.text(label, { ...LABEL, ...line, y: y + 78, smallest: 18 });
        if (freezes !== undefined) drawFreezes(surface, freezes, x + width - 28, y + 78);
      }
      await drawCalendar(surface, facts, calendarY);
      await drawLegend(surface, calendarY + LEGEND_Y);
      await drawBadges(surface, badges, badgesY);
    },
  };
}

/** From `right` leftwards, with a dim flake for each that could still be held. */
function drawFreezes(surface: Surface, freezes: number, right: number, y: number): void {
  for (let slot = 0; slot < MOST_FREEZES; slot++) {
    const x = right - (MOST_FREEZES - 1 - slot) * 30;
    drawFlake(surface, { x, y, fill: slot < freezes ? COLOUR.ice : COLOUR.edge });
  }
}

function drawFlake(surface: Surface, at: { x: number; y: number; fill: string }): void {
  for (const arm of [0, 1, 2]) surface.shape(FLAKE_ARM, { ...at, turn: (arm * Math.PI) / 3 });
}

async function drawCalendar(surface: Surface, { today, days }: StatsFacts, top: number): Promise<void> {
  const byDay = new Map(days.map((day) => [day.day, day]));
  const last = DateTime.fromISO(today, { zone: "utc", locale: "en-US" });
  const first = last.startOf("week").minus({ weeks: WEEKS - 1 });
  for (let week = 0; week < WEEKS; week++) {
    const monday = first.plus({ weeks: week });
    const x = GRID_X + week * PITCH;
    // A month is named over its first Monday, and over the first column if there is room before the next.
    if (monday.day <= 7 || (week === 0 && monday.plus({ weeks: 1 }).month === monday.month)) {
      const place = week === WEEKS - 1 ? ({ x: x + CELL, align: "right" } as const) : { x };
      await surface.text(monday.toFormat("LLL"), { ...LABEL, ...place, y: top + GRID_Y - 22 });
    }
    for (let weekday = 0; weekday < 7; weekday++) {
      const day = monday.plus({ days: weekday }).toISODate() ?? "";
      if (day > today) break;
      const y = top + GRID_Y + weekday * PITCH;
      drawDay(surface, byDay.get(day), x, y);
      if (day === today) {
        surface.box({
          x: x - 3,
          y: y - 3,
          width: CELL + 6,
          height: CELL + 6,
          radius: 11,
          stroke: COLOUR.text,
        });
      }
    }
  }
  for (const [index, name] of ["Mon", "Wed", "Fri", "Sun"].entries()) {
    await surface.text(name, { ...LABEL, x: MARGIN, y: top + GRID_Y + 2 * index * PITCH + CELL / 2 });
  }
}

/** `day` is undefined without a round. The tick and the flake tell days apart without colour. */
function drawDay(surface: Surface, day: Omit<CalendarDay, "day"> | undefined, x: number, y: number): void {
  const fill = day === undefined ? COLOUR.panel : day.solved ? COLOUR.accent : COLOUR.idle;
  surface.box({ x, y, width: CELL, height: CELL, radius: 8, fill });
  const middle = { x: x + CELL / 2, y: y + CELL / 2 };
  if (day?.solved) surface.shape(TICK, { ...middle, fill: COLOUR.accentRaised });
  if (day?.frozen) drawFlake(surface, { ...middle, fill: COLOUR.ice });
}

async function drawLegend(surface: Surface, y: number): Promise<void> {
  let x = GRID_X;
  for (const [label, day] of [
    ["Solved", { solved: true }],
    ["Frozen", { solved: false, frozen: true }],
    ["Missed", { solved: false }],
    ["No round", undefined],
  ] as const) {
    drawDay(surface, day, x, y - CELL / 2);
    x += CELL + 38 + Math.round(await surface.text(label, { ...LABEL, x: x + CELL + 10, y }));
  }
}
