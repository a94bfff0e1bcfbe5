import { stripVTControlCharacters, styleText } from "node:util";

type Style = Parameters<typeof styleText>[0];

/** How text can be shown on one output. */
export interface Palette {
  paint(style: Style, text: string): string;
  colour: boolean;
  /** Where prose wraps. A pipe has no width, and gets each paragraph as one line. */
  width?: number;
}

export type Output = NodeJS.WritableStream & { isTTY?: boolean; columns?: number; hasColors?(): boolean };

const READABLE_WIDTH = 100;

/** `hasColors` honours NO_COLOR and TERM. */
export function paletteOf(output: Output): Palette {
  const colour = output.hasColors?.() ?? false;
  return {
    colour,
    paint: (style, text) => (colour ? styleText(style, text, { validateStream: false }) : text),
    width: output.columns ? Math.min(output.columns, READABLE_WIDTH) : undefined,
  };
}

export function wrap(text: string, width: number | undefined): string {
  if (width === undefined) return text;
  return text
    .split("\n")
    .map((line) => wrapLine(line, width))
    .join("\n");
}

function wrapLine(line: string, width: number): string {
  const [first = "", ...words] = line.split(" ");
  let wrapped = first;
  let column = stripVTControlCharacters(first).length;
  for (const word of words) {
    const { length } = stripVTControlCharacters(word);
    const fits = column + 1 + length <= width;
    wrapped += (fits ? " " : "\n") + word;
    column = fits ? column + 1 + length : length;
  }
  return wrapped;
}

export function indent(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}
