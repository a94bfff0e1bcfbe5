import { createCanvas, Path2D, PngFilter, type SKRSContext2D } from "@napi-rs/canvas";
import { ELLIPSIS, letter } from "./lettering.js";
import { COLOUR, WIDTH } from "./theme.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
  fill?: string;
  stroke?: string;
}

export interface Line {
  x: number;
  /** The middle of a capital letter. */
  y: number;
  size: number;
  /** Wider text shrinks as far as `smallest`, and is then cut with an ellipsis. */
  width: number;
  smallest?: number;
  colour?: string;
  bold?: boolean;
  align?: "left" | "center" | "right";
}

/** What a picture is drawn on. */
export interface Surface {
  box(box: Box): void;
  /** Fills an SVG path whose origin is put at a point. */
  shape(path: string, at: { x: number; y: number; fill: string; turn?: number }): void;
  /** Resolves to the width drawn. */
  text(text: string, line: Line): Promise<number>;
}

export async function render(height: number, draw: (surface: Surface) => Promise<void>): Promise<Uint8Array> {
  const canvas = createCanvas(WIDTH, height);
  const context = canvas.getContext("2d");
  try {
    await draw({
      box: (box) => drawBox(context, box),
      shape(path, { x, y, fill, turn = 0 }) {
        context.save();
        context.translate(x, y);
        context.rotate(turn);
        context.fillStyle = fill;
        context.fill(new Path2D(path));
        context.restore();
      },
      text: (text, line) => drawText(context, text, line),
    });
    // Flat colours pack smaller, and much sooner, without row filters.
    return await canvas.encode("png", { filters: PngFilter.None, compressionLevel: 4 });
  } finally {
    // Frees the pixels now: they lie outside the heap, where the collector is slow to notice them.
    canvas.width = 1;
  }
}

function drawBox(context: SKRSContext2D, { x, y, width, height, radius, fill, stroke }: Box): void {
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = 2;
    context.stroke();
  }
}

async function drawText(context: SKRSContext2D, text: string, line: Line): Promise<number> {
  const { clusters, families } = await letter(text);
  let shown = clusters.join("");
  if (shown === "") return 0;
  const measure = (candidate: string): number => context.measureText(candidate).width;
  const setSize = (size: number): void => {
    context.font = `${line.bold ? 700 : 500} ${size}px ${families}`;
  };

  context.save();
  context.lang = "en";
  context.direction = startsRightToLeft(shown) ? "rtl" : "ltr";
  let size = line.size;
  setSize(size);
  let width = measure(shown);
  if (width > line.width) {
    size = Math.max(line.smallest ?? size, Math.floor((size * line.width) / width));
    setSize(size);
    if (measure(shown) > line.width)
      shown = shorten(clusters, (candidate) => measure(candidate) <= line.width);
    width = measure(shown);
  }
  context.textAlign = line.align ?? "left";
  context.fillStyle = line.colour ?? COLOUR.text;
  context.fillText(shown, line.x, Math.round(line.y + size * 0.36));
  context.restore();
  return width;
}

function startsRightToLeft(text: string): boolean {
  return /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text);
}

function shorten(clusters: string[], fits: (text: string) => boolean): string {
  const cut = (count: number): string => clusters.slice(0, count).join("").trimEnd() + ELLIPSIS;
  let fitting = 0;
  let tooMany = clusters.length;
  while (tooMany - fitting > 1) {
    const middle = (fitting + tooMany) >> 1;
    if (fits(cut(middle))) fitting = middle;
    else tooMany = middle;
  }
  return cut(fitting);
}
