export const ERRAND_KINDS = ["reminder", "board", "recap", "roles", "duel", "contest"] as const;

/** Work on a platform that looks up its own facts when its turn comes. */
export interface Errand {
  kind: (typeof ERRAND_KINDS)[number];
  /** What it is about. One errand at most is owed for a kind, a subject and a player. */
  subject: string;
  playerId?: number;
  channelId?: number;
}

export function isErrand<Other extends { kind: string }>(message: Errand | Other): message is Errand {
  return ERRAND_KINDS.some((kind) => kind === message.kind);
}
