/** Twice the width of a phone's chat column, so type of 22 and over stays legible there. */
export const WIDTH = 720;
export const MARGIN = 32;
export const INNER: number = WIDTH - 2 * MARGIN;
/** Where a picture's content starts, under its title. */
export const HEADER = 140;

/** Every card brings its own dark ground, so it reads the same on light and dark themes. */
export const COLOUR = {
  card: "#12162a",
  edge: "#343c63",
  panel: "#1b2140",
  raised: "#283058",
  idle: "#4a5488",
  text: "#f4f6ff",
  muted: "#a9b2d8",
  accent: "#45e0b0",
  accentPanel: "#14343c",
  accentRaised: "#17504e",
  ice: "#8fd0ff",
  icePanel: "#1d3a5f",
  wrong: "#ffa3ad",
  wrongPanel: "#5a2233",
  gold: "#ffcb47",
  silver: "#cdd6ee",
  bronze: "#f09a62",
} as const;

export function medalColour(rank: number): string | undefined {
  return [COLOUR.gold, COLOUR.silver, COLOUR.bronze][rank - 1];
}

export function figure(value: number): string {
  return value.toLocaleString("en-US");
}

export function pointsText(points: number): string {
  return `${figure(points)} ${points === 1 ? "point" : "points"}`;
}
