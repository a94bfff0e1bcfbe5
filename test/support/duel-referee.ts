/** The rules of duels, written a second time from their description. It imports nothing of the product. */
import { rate, rating } from "openskill";

const MINUTE = 60_000;
export const DUEL_MS = 30 * MINUTE;

export interface Move {
  user: string;
  at: number;
  /** Missing while the judge has not spoken. */
  outcome?: "right" | "wrong" | "fault";
  /** With the judge, for the first time or again. */
  queued: boolean;
}

type Result =
  { kind: "won"; winner: string; move?: Move } | { kind: "draw" } | { kind: "void"; cause: string };

export function duelReferee(players: string[], start: number) {
  const end = start + DUEL_MS;
  /** In the order of arrival. */
  const moves: Move[] = [];
  const resigned = new Map<string, number>();
  const standing = () => players.filter((user) => !resigned.has(user));
  let result: Result | undefined;

  function decide(isTimeUp: boolean): Result | undefined {
    for (const move of moves) {
      if (move.outcome === "fault") return { kind: "void", cause: "judge" };
      if (move.queued) return undefined;
      if (move.outcome === "right") return { kind: "won", winner: move.user, move };
    }
    if (standing().length === 1) return { kind: "won", winner: standing()[0]! };
    return isTimeUp ? { kind: "draw" } : undefined;
  }

  const isPlaying = (user: string, at: number) =>
    !result && at < end && standing().length > 1 && standing().includes(user);

  return {
    players,
    start,
    end,
    moves,
    resigned,
    standing,
    isPlaying,
    result: () => result,
    resign: (user: string, at: number) => void resigned.set(user, at),
    /** The move, if it counts. The caller fills in what the judge says. */
    send(user: string, at: number) {
      if (!isPlaying(user, at)) return undefined;
      moves.push({ user, at, queued: true });
      return moves.at(-1);
    },
    spoil(cause: string) {
      result ??= { kind: "void", cause };
    },
    settle(now: number) {
      if (!result) result = decide(now >= end);
      else if (result.kind !== "void" && !moves.some(({ queued }) => queued)) result = decide(true);
    },
    /** The winner is first, those who resigned are last, and the others tie. */
    place(user: string) {
      if (result?.kind === "won" && result.winner === user) return 1;
      return resigned.has(user) ? 3 : 2;
    },
  };
}

export type RefereedDuel = ReturnType<typeof duelReferee>;

/** Replays duels that all lie within a month, in the order in which they ended. */
export function ladder(duels: RefereedDuel[]) {
  const tally = () => ({ won: 0, drawn: 0, lost: 0 });
  const people = new Map<
    string,
    { skill: { mu: number; sigma: number }; record: ReturnType<typeof tally> }
  >();
  const pairs = new Map<string, ReturnType<typeof tally>>();
  const changes = new Map<RefereedDuel, Map<string, number>>();
  const points = (mu: number) => Math.round(40 * mu) || 0;

  for (const duel of duels) {
    const { players, place, resigned, moves, start } = duel;
    const kind = duel.result()?.kind;
    if (kind !== "won" && kind !== "draw") continue;
    const before = new Map(players.map((user) => [user, people.get(user)?.skill ?? rating()]));
    changes.set(duel, new Map());
    for (const user of players) {
      const own = before.get(user)!;
      const skill = { ...own };
      const hasSolved = moves.some((move) => move.user === user && move.outcome === "right");
      for (const other of players.filter((one) => one !== user)) {
        const pair = pairs.get(`${user} ${other}`) ?? tally();
        const lead = place(other) - place(user);
        const isGift = lead > 0 && !hasSolved && (resigned.get(other) ?? Infinity) < start + 5 * MINUTE;
        const repeat = [1, 0.5, 0.25][pair.won + pair.drawn + pair.lost] ?? 0;
        const weight = (repeat * (isGift ? 0.25 : 1)) / (players.length - 1);
        const [[after]] = rate([[own], [before.get(other)!]], { rank: [place(user), place(other)] });
        skill.mu += weight * (after.mu - own.mu);
        skill.sigma += weight * (after.sigma - own.sigma);
        pair[lead > 0 ? "won" : lead < 0 ? "lost" : "drawn"]++;
        pairs.set(`${user} ${other}`, pair);
      }
      const record = people.get(user)?.record ?? tally();
      record[place(user) === 1 ? "won" : kind === "draw" && place(user) === 2 ? "drawn" : "lost"]++;
      people.set(user, { skill, record });
      changes.get(duel)!.set(user, points(skill.mu - own.mu));
    }
  }
  const rows = [...people].map(([user, { skill, record }]) => ({
    user,
    record,
    rating: 1000 + points(skill.mu - rating().mu),
  }));
  return { rows, pairs, changes };
}
