import type { Surface } from "./canvas.js";
import { COLOUR } from "./theme.js";

export interface GridCell {
  wrong: number;
  pending: number;
  solve?: { minute: number; first: boolean };
}

export const CELL_HEIGHT = 56;

/** A solve is light and all else dark, and each state has its own sign, so none rests on colour. */
export async function drawCell(
  surface: Surface,
  { solve, wrong, pending }: GridCell,
  { x, y, width }: { x: number; y: number; width: number },
): Promise<void> {
  const box = { x, y, width, height: CELL_HEIGHT, radius: 9 };
  const line = { x: x + width / 2, width: width - 4, smallest: 12, bold: true, align: "center" } as const;
  const waiting = pending > 0 ? `?${pending}` : "";
  if (solve) {
    surface.box({ ...box, fill: solve.first ? COLOUR.gold : COLOUR.accent });
    const marks = `${solve.first ? "★" : "✓"}${wrong > 0 ? `+${wrong}` : ""}${waiting}`;
    await surface.text(String(solve.minute), { ...line, y: y + 17, size: 24, colour: COLOUR.card });
    await surface.text(marks, { ...line, y: y + 42, size: 20, colour: COLOUR.card });
    return;
  }
  const marks = [
    { text: waiting, colour: COLOUR.ice },
    { text: wrong > 0 ? `✗${wrong}` : "", colour: COLOUR.wrong },
  ].filter(({ text }) => text !== "");
  if (pending > 0) surface.box({ ...box, fill: COLOUR.icePanel, stroke: COLOUR.ice });
  else surface.box({ ...box, fill: wrong > 0 ? COLOUR.wrongPanel : COLOUR.card });
  for (const [index, { text, colour }] of marks.entries()) {
    const middle = y + CELL_HEIGHT / 2 + (index - (marks.length - 1) / 2) * 25;
    await surface.text(text, { ...line, y: middle, size: marks.length > 1 ? 21 : 24, colour });
  }
}
