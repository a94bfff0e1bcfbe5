import type { ActiveWeek } from "../../store/scoring/activity.js";
import { percent, shortDate } from "../views/wording.js";
import type { Surface } from "./canvas.js";
import type { Card } from "./card.js";
import { COLOUR, figure, HEADER, INNER, MARGIN } from "./theme.js";

const TALLEST = 220;
const FLOOR = HEADER + 56 + TALLEST;
const BAR = 52;
const LEGEND_Y = FLOOR + 116;

/** The last week is the one that is running. */
export function activityCard(weeks: ActiveWeek[]): Card {
  const most = Math.max(1, ...weeks.map(({ active }) => active));
  const pitch = INNER / weeks.length;
  const heightOf = (people: number): number =>
    people === 0 ? 0 : Math.max(4, Math.round((TALLEST * people) / most));
  return {
    name: "activity.png",
    alt: "Active players and the share who solved, as a chart. The text of this message has the same figures.",
    title: "Activity",
    subtitle: "Active players and the share who solved",
    height: LEGEND_Y + 46,
    async draw(surface) {
      for (const [index, { monday, active, solved }] of weeks.entries()) {
        const x = MARGIN + (index + 0.5) * pitch;
        const running = index === weeks.length - 1;
        const column = { x: x - pitch / 2 + 3, y: HEADER, width: pitch - 6, height: FLOOR + 48 - HEADER };
        surface.box({ ...column, radius: 14, fill: COLOUR.panel });
        drawBar(surface, x, heightOf(active), COLOUR.idle);
        drawBar(surface, x, heightOf(solved), COLOUR.accent);
        const line = { x, width: pitch - 12, smallest: 16, align: "center" } as const;
        await surface.text(figure(active), {
          ...line,
          y: FLOOR - heightOf(active) - 24,
          size: 26,
          bold: true,
        });
        const share = { ...line, y: FLOOR + 24, size: 23, bold: true };
        if (active > 0) await surface.text(percent(solved, active), { ...share, colour: COLOUR.accent });
        const label = {
          ...line,
          width: pitch - 6,
          y: FLOOR + 70,
          size: 20,
          colour: running ? COLOUR.text : COLOUR.muted,
        };
        await surface.text(running ? "So far" : shortDate(monday), label);
      }
      await drawLegend(surface);
    },
  };
}

function drawBar(surface: Surface, middle: number, height: number, fill: string): void {
  if (height > 0)
    surface.box({ x: middle - BAR / 2, y: FLOOR - height, width: BAR, height, radius: 8, fill });
}

async function drawLegend(surface: Surface): Promise<void> {
  let x = MARGIN + 3;
  for (const [label, fill] of Object.entries({ Solved: COLOUR.accent, "Tried, not solved": COLOUR.idle })) {
    surface.box({ x, y: LEGEND_Y - 12, width: 24, height: 24, radius: 7, fill });
    const line = { x: x + 34, y: LEGEND_Y, size: 22, width: 240, colour: COLOUR.muted };
    x += 68 + Math.round(await surface.text(label, line));
  }
}
