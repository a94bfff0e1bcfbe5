import { activityCard } from "./activity.js";
import { boardCard } from "./board.js";
import type { Card } from "./card.js";
import { contestCard } from "./contest.js";
import { podiumCard } from "./podium.js";
import { statsCard } from "./stats.js";

const CARDS = {
  activity: activityCard,
  board: boardCard,
  contest: contestCard,
  podium: podiumCard,
  stats: statsCard,
};

/** What each kind of picture is drawn from. It crosses between processes, so it is plain data. */
export type Facts = { [Kind in keyof typeof CARDS]: Parameters<(typeof CARDS)[Kind]>[0] };

export interface Order<Kind extends keyof Facts = keyof Facts> {
  kind: Kind;
  facts: Facts[Kind];
}

export function cardFor<Kind extends keyof Facts>({ kind, facts }: Order<Kind>): Card {
  const cards: { [Each in keyof Facts]: (facts: Facts[Each]) => Card } = CARDS;
  return cards[kind](facts);
}
