/** A contest's rules, written a second time from their description. It imports nothing of the product. */

const MINUTE = 60_000;

export type Outcome = "right" | "wrong" | "free";

export interface Try {
  user: string;
  letter: string;
  at: number;
  /** Sent from outside the contest. */
  guest: boolean;
  /** Missing while the judge has not spoken. */
  outcome?: Outcome;
  /** With the judge, for the first time or again. */
  queued: boolean;
}

export function contestReferee(plan: { start: number; end: number; letters: string[]; teams: boolean }) {
  const { start, end, letters, teams } = plan;
  const freeze = end - (end - start) / 5;
  const people = new Map<string, { side: string; isIn: boolean }>();
  /** In the order of arrival. */
  let tries: Try[] = [];
  let isFinal = false;

  const sides = () => [...new Set([...people.values()].filter(({ isIn }) => isIn).map(({ side }) => side))];
  const triesOf = (side: string) => tries.filter(({ user }) => people.get(user)?.side === side);
  const isWaiting = () => sides().some((side) => triesOf(side).some(({ queued }) => queued));

  function cell(side: string, letter: string, hides: boolean) {
    const marks: { wrong: number; unknown: number; solve?: Try; minute?: number } = { wrong: 0, unknown: 0 };
    for (const one of triesOf(side)) {
      if (one.letter !== letter) continue;
      if (!one.outcome || (hides && one.at >= freeze)) marks.unknown++;
      else if (one.outcome === "wrong") marks.wrong++;
      else if (one.outcome === "right" && !one.guest)
        return { ...marks, solve: one, minute: Math.floor((one.at - start) / MINUTE) };
    }
    return marks;
  }

  function rows(hides: boolean) {
    const totals = sides().map((side) => {
      const cells = letters.map((letter) => ({ letter, ...cell(side, letter, hides) }));
      const solves = cells.filter(({ solve }) => solve);
      const minutes = solves.reduce((sum, { minute, wrong }) => sum + minute! + 20 * wrong, 0);
      return { side, cells, solved: solves.length, minutes };
    });
    return totals.map((row) => {
      const ahead = totals.filter(
        ({ solved, minutes }) => solved > row.solved || (solved === row.solved && minutes < row.minutes),
      );
      return { ...row, rank: ahead.length + 1 };
    });
  }

  return {
    freeze,
    cell,
    sides,
    isWaiting,
    isIn: (user: string) => people.get(user)?.isIn ?? false,
    sideOf: (user: string) => people.get(user)?.side,
    isFinal: () => isFinal,
    isBefore: (one: Try, other: Try) => tries.indexOf(one) < tries.indexOf(other),
    /** Whether it is allowed. */
    join(user: string, at: number, team?: string) {
      const fixed = at >= start ? people.get(user)?.side : undefined;
      const side = teams ? (fixed ?? team) : user;
      if (at >= end || side === undefined) return false;
      people.set(user, { side, isIn: true });
      return true;
    },
    leave(user: string, at: number) {
      const person = people.get(user);
      if (at >= end || !person?.isIn) return false;
      if (at < start) people.delete(user);
      else person.isIn = false;
      return true;
    },
    forget(user: string) {
      people.delete(user);
      tries = tries.filter((one) => one.user !== user);
    },
    /** The try, if it arrived in time. The caller fills in what the judge says. */
    send(user: string, letter: string, at: number) {
      if (at < start || at >= end) return undefined;
      const one: Try = { user, letter, at, guest: !people.get(user)?.isIn, queued: true };
      tries = [...tries, one].sort((a, b) => a.at - b.at);
      return one;
    },
    settle(now: number) {
      isFinal ||= now >= end && !isWaiting();
    },
    board: (now: number, isOrganiser = false) => rows(!isOrganiser && !isFinal && now >= freeze),
    podium: () => rows(false).filter(({ rank, solved }) => rank <= 3 && solved > 0),
  };
}
