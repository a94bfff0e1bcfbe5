import type { Card } from "./card.js";
import type { Surface } from "./canvas.js";
import { COLOUR, figure, HEADER, INNER, MARGIN, medalColour, WIDTH } from "./theme.js";

export interface BoardRow {
  rank: number;
  name: string;
  points: number;
  detail: string;
  own: boolean;
}

export interface BoardFacts {
  title: string;
  subtitle: string;
  /** A page of ten, and then the viewer's own row if it is elsewhere. */
  rows: BoardRow[];
}

const PAGE = 10;
const ROW = 76;
const PITCH = ROW + 8;
const GAP = 28;

export function boardCard(facts: BoardFacts): Card {
  const rows = facts.rows.slice(0, PAGE + 1);
  const gap = endsApart(rows) ? GAP : 0;
  const best = Math.max(1, ...rows.map((row) => row.points));
  const rankWidth = Math.max(48, ...rows.map((row) => figure(row.rank).length * 14));
  return {
    name: "leaderboard.png",
    alt: "The leaderboard as a chart. The text of this message has the same ranks and points.",
    title: facts.title,
    subtitle: facts.subtitle,
    height: HEADER + Math.max(1, rows.length) * PITCH + gap + 24,
    async draw(surface) {
      if (rows.length === 0) await drawEmpty(surface);
      for (const [index, row] of rows.entries()) {
        const apart = gap > 0 && index === rows.length - 1;
        const y = HEADER + index * PITCH + (apart ? gap : 0);
        for (const dx of apart ? [-21, -3, 15] : []) {
          surface.box({ x: WIDTH / 2 + dx, y: y - 21, width: 6, height: 6, radius: 3, fill: COLOUR.muted });
        }
        await drawRow(surface, row, { y, share: row.points / best, rankWidth });
      }
    },
  };
}

/** Ties skip ranks too (1, 1, 3), so a jump is a gap only where the ties in sight cannot explain it. */
function endsApart(rows: BoardRow[]): boolean {
  const [before, last] = rows.slice(-2);
  if (!before || !last?.own || last.rank === before.rank) return false;
  return last.rank !== before.rank + rows.filter((row) => row.rank === before.rank).length;
}

async function drawEmpty(surface: Surface): Promise<void> {
  surface.box({ x: MARGIN, y: HEADER, width: INNER, height: ROW, radius: 16, fill: COLOUR.panel });
  const line = { x: WIDTH / 2, y: HEADER + ROW / 2, size: 26, width: INNER, colour: COLOUR.muted };
  await surface.text("No points yet", { ...line, align: "center" });
}

async function drawRow(
  surface: Surface,
  row: BoardRow,
  at: { y: number; share: number; rankWidth: number },
): Promise<void> {
  const { y, share, rankWidth } = at;
  const middle = y + ROW / 2;
  const medal = medalColour(row.rank);
  const panel = { x: MARGIN, y, width: INNER, height: ROW, radius: 16 };
  surface.box({ ...panel, fill: row.own ? COLOUR.accentPanel : COLOUR.panel });
  if (share > 0) {
    surface.box({
      ...panel,
      width: Math.max(32, INNER * share),
      fill: row.own ? COLOUR.accentRaised : COLOUR.raised,
    });
  }
  if (row.own) surface.box({ ...panel, stroke: COLOUR.accent });

  const rankX = MARGIN + 14 + rankWidth / 2;
  if (medal) surface.box({ x: rankX - 23, y: middle - 23, width: 46, height: 46, radius: 23, fill: medal });
  await surface.text(figure(row.rank), {
    x: rankX,
    y: middle,
    size: 26,
    smallest: 18,
    width: rankWidth,
    bold: true,
    align: "center",
    colour: medal ? COLOUR.card : row.own ? COLOUR.accent : COLOUR.muted,
  });

  const right = WIDTH - MARGIN - 20;
  const pointsWidth = await surface.text(figure(row.points), {
    x: right,
    y: middle,
    size: 31,
    smallest: 20,
    width: 230,
    bold: true,
    align: "right",
    colour: medal ?? COLOUR.text,
  });
  const x = MARGIN + rankWidth + 30;
  const line = { x, width: right - pointsWidth - 20 - x };
  await surface.text(row.name, {
    ...line,
    y: row.detail ? y + 24 : middle,
    size: 28,
    smallest: 25,
    bold: true,
  });
  await surface.text(row.detail, { ...line, y: y + 56, size: 21, colour: COLOUR.muted });
}
