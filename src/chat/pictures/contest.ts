import { letterOf } from "../../game/contest.js";
import type { Surface } from "./canvas.js";
import type { Card } from "./card.js";
import { CELL_HEIGHT, drawCell, type GridCell } from "./contest-cell.js";
import { COLOUR, HEADER, INNER, MARGIN, medalColour, WIDTH } from "./theme.js";

export interface GridRow {
  rank: number;
  name: string;
  solved: number;
  penalty: number;
  cells: GridCell[];
  own: boolean;
  /** Rows are left out above it. */
  apart?: boolean;
}

export interface ContestFacts {
  title: string;
  subtitle: string;
  challenges: number;
  /** The minute from which verdicts are hidden. */
  frozenFrom?: number;
  /** A page of ten, and the reader's own row if it is elsewhere. */
  rows: GridRow[];
}

interface Layout {
  /** Whether the cells have a line of their own, under the name. */
  stacked: boolean;
  rowHeight: number;
  cellsX: number;
  cellPitch: number;
  solvedX: number;
  penaltyX: number;
}

const MOST_ROWS = 11;
/** More cells would leave a name no room beside them. */
const MOST_BESIDE = 4;
const PAD = 6;
const NAME_LINE = 42;
const BANNER = 60;
const GAP = 24;
const LEGEND = 72;
const SOLVED_WIDTH = 70;
const PENALTY_WIDTH = 86;

function layOut(challenges: number): Layout {
  const stacked = challenges > MOST_BESIDE;
  const right = WIDTH - MARGIN - 2;
  const cellPitch = stacked ? (INNER - PAD - 2) / challenges : challenges > 2 ? 62 : 84;
  const cellsX = right - challenges * cellPitch;
  const penaltyX = (stacked ? right : cellsX) - PAD - PENALTY_WIDTH / 2;
  return {
    stacked,
    rowHeight: CELL_HEIGHT + PAD + (stacked ? NAME_LINE : PAD),
    cellsX,
    cellPitch,
    solvedX: penaltyX - (PENALTY_WIDTH + SOLVED_WIDTH) / 2,
    penaltyX,
  };
}

export function contestCard(facts: ContestFacts): Card {
  const { title, subtitle, challenges, frozenFrom } = facts;
  const rows = facts.rows.slice(0, MOST_ROWS);
  const layout = layOut(challenges);
  const pitch = layout.rowHeight + 6;
  const top = HEADER + (frozenFrom === undefined ? 0 : BANNER) + (layout.stacked ? 58 : 32);
  const bottom = top + Math.max(1, rows.length) * pitch + GAP * rows.filter(({ apart }) => apart).length;
  return {
    name: "contest.png",
    alt: `The ${frozenFrom === undefined ? "" : "frozen "}scoreboard as a grid, with a column for each challenge. This message has the standings as text too.`,
    title,
    subtitle,
    height: bottom + LEGEND + 12,
    async draw(surface) {
      if (frozenFrom !== undefined) await drawBanner(surface, frozenFrom);
      await drawHeads(surface, challenges, layout, top - 20);
      const centred = {
        x: WIDTH / 2,
        size: 21,
        width: INNER,
        colour: COLOUR.muted,
        align: "center",
      } as const;
      if (rows.length === 0) {
        surface.box({ x: MARGIN, y: top, width: INNER, height: pitch - 6, radius: 14, fill: COLOUR.panel });
        await surface.text("Nobody has joined", { ...centred, y: top + pitch / 2 - 3, size: 26 });
      }
      let y = top;
      for (const row of rows) {
        for (const dx of row.apart ? [-21, -3, 15] : [])
          surface.box({ x: WIDTH / 2 + dx, y: y + 6, width: 6, height: 6, radius: 3, fill: COLOUR.muted });
        if (row.apart) y += GAP;
        await drawRow(surface, row, layout, y);
        y += pitch;
      }
      await surface.text("✓ solved in that minute · ★ first · + wrong tries before it", {
        ...centred,
        y: bottom + 20,
      });
      await surface.text("✗ wrong tries · ? verdict not shown yet", { ...centred, y: bottom + 50 });
    },
  };
}

async function drawBanner(surface: Surface, minute: number): Promise<void> {
  surface.box({ x: MARGIN, y: HEADER - 4, width: INNER, height: 50, radius: 14, fill: COLOUR.ice });
  const line = { x: WIDTH / 2, y: HEADER + 21, size: 25, smallest: 20, width: INNER - 24, bold: true };
  await surface.text(`FROZEN · tries since minute ${minute} show as ?`, {
    ...line,
    align: "center",
    colour: COLOUR.card,
  });
}

async function drawHeads(surface: Surface, challenges: number, layout: Layout, y: number): Promise<void> {
  const { stacked, cellsX, cellPitch, solvedX, penaltyX } = layout;
  const line = {
    y: stacked ? y - 30 : y,
    size: 20,
    width: 90,
    colour: COLOUR.muted,
    align: "center",
  } as const;
  await surface.text("Solved", { ...line, x: solvedX });
  await surface.text("Penalty", { ...line, x: penaltyX });
  for (let place = 0; place < challenges; place++) {
    const x = cellsX + (place + 0.5) * cellPitch - 2;
    await surface.text(letterOf(place), { ...line, x, y, size: 25, bold: true, colour: COLOUR.text });
  }
}

async function drawRow(surface: Surface, row: GridRow, layout: Layout, y: number): Promise<void> {
  const { stacked, rowHeight, cellsX, cellPitch, solvedX, penaltyX } = layout;
  const panel = { x: MARGIN, y, width: INNER, height: rowHeight, radius: 14 };
  surface.box({
    ...panel,
    ...(row.own ? { fill: COLOUR.accentRaised, stroke: COLOUR.text } : { fill: COLOUR.panel }),
  });

  const middle = y + (stacked ? NAME_LINE : rowHeight) / 2;
  const figure = { y: middle, size: 26, smallest: 16, bold: true, align: "center" } as const;
  // Before the first solve everybody ties for first place.
  const medal = row.solved > 0 ? medalColour(row.rank) : undefined;
  await surface.text(String(row.rank), {
    ...figure,
    x: MARGIN + 28,
    width: 46,
    colour: medal ?? COLOUR.muted,
  });
  await surface.text(String(row.solved), { ...figure, x: solvedX, width: SOLVED_WIDTH });
  await surface.text(String(row.penalty), {
    ...figure,
    x: penaltyX,
    size: 24,
    width: PENALTY_WIDTH,
    bold: false,
    colour: COLOUR.muted,
  });

  const x = MARGIN + 58;
  const room = solvedX - 22 - x;
  const name = { x, y: middle, size: 26, smallest: 21, bold: true };
  const used = await surface.text(row.name, { ...name, width: room - (row.own ? 58 : 0) });
  if (row.own) await surface.text("(you)", { x: x + used + 7, y: middle, size: 21, smallest: 18, width: 51 });

  for (const [place, cell] of row.cells.entries()) {
    const left = Math.round(cellsX + place * cellPitch);
    const width = Math.round(cellsX + (place + 1) * cellPitch) - left - 4;
    await drawCell(surface, cell, { x: left, y: y + rowHeight - PAD - CELL_HEIGHT, width });
  }
}
