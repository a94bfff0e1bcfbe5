/** How much the bot takes on. */
export interface Limits {
  /** For each person, over any sixty seconds. */
  submissionsPerMinute: number;
  /** Submissions that await a verdict, over all communities. */
  queueLength: number;
}

export const DEFAULT_LIMITS: Limits = { submissionsPerMinute: 10, queueLength: 2000 };

/** In code points. */
export const MAX_DISPLAY_NAME = 40;

/** A display name within the limit, cut between two whole characters and marked as cut. */
export function cutName(name: string): string {
  if (Array.from(name).length <= MAX_DISPLAY_NAME) return name;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(name)) {
    if (Array.from(kept + segment).length >= MAX_DISPLAY_NAME) break;
    kept += segment;
  }
  return `${kept}…`;
}
