import type { Block } from "../view.js";
import { render, type Surface } from "./canvas.js";
import { COLOUR, INNER, MARGIN, WIDTH } from "./theme.js";

export interface Card {
  name: string;
  alt: string;
  title: string;
  subtitle: string;
  height: number;
  draw: (surface: Surface) => Promise<void>;
}

const STONE = "M-25 12 L-15 0 H25 L15 12Z";
const STONE_SIDE = "M-25 15 H16 L25 4 V13 L16 24 H-25Z";
const SPARK = "M0 -14 Q2 -2 14 0 Q2 2 0 14 Q-2 2 -14 0 Q-2 -2 0 -14Z";

/** Draws it in the frame that all pictures share. */
export async function drawCard(card: Card): Promise<Block> {
  const png = await render(card.height, async (surface) => {
    await drawFrame(surface, card);
    await card.draw(surface);
  });
  return { kind: "image", name: card.name, png, alt: card.alt };
}

async function drawFrame(surface: Surface, { title, subtitle, height }: Card): Promise<void> {
  surface.box({
    x: 1,
    y: 1,
    width: WIDTH - 2,
    height: height - 2,
    radius: 28,
    fill: COLOUR.card,
    stroke: COLOUR.edge,
  });
  const x = WIDTH - MARGIN - 27;
  surface.shape(STONE, { x, y: 70, fill: COLOUR.accent });
  surface.shape(STONE_SIDE, { x, y: 70, fill: COLOUR.idle });
  surface.shape(SPARK, { x: x + 6, y: 50, fill: COLOUR.gold });
  const line = { x: MARGIN, width: INNER - 76 };
  await surface.text(title, { ...line, y: subtitle ? 56 : 72, size: 42, smallest: 30, bold: true });
  await surface.text(subtitle, { ...line, y: 102, size: 25, smallest: 22, colour: COLOUR.muted });
}
