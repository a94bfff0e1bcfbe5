export const PLATFORMS = ["discord", "slack", "terminal"] as const;
export type Platform = (typeof PLATFORMS)[number];
