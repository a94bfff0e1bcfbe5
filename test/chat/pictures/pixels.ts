import type { Block } from "../../../src/chat/view.js";

export function pngOf(block: Block | undefined) {
  if (block?.kind !== "image") throw new Error("No picture was drawn.");
  return Buffer.from(block.png);
}

export async function pixelsOf(block: Block | undefined) {
  // The host's fonts are slow to scan.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
  const { createCanvas, loadImage } = await import("@napi-rs/canvas");
  const image = await loadImage(pngOf(block));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const area = (x: number, y: number, width: number, height: number) =>
    Buffer.from(context.getImageData(x, y, width, height).data);
  return {
    height: image.height,
    area,
    colourAt: (x: number, y: number) => `#${area(x, y, 1, 1).toString("hex", 0, 3)}`,
  };
}
