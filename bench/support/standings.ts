// A count of a contest that shares no code with the bot's, and the solutions that it counts.
import { join } from "node:path";
import { scaffold } from "../../src/catalog/scaffold.js";
import { random } from "./chance.js";

/** Drafts, which no daily round or duel picks. */
export function writeSums(dataDir, ids) {
  for (const id of ids) scaffold(join(dataDir, "challenges"), id, "python");
  return ids;
}

export function anyVerdict() {
  const lot = random();
  return lot < 0.5 ? "accepted" : lot < 0.85 ? "wrong_answer" : "compile_error";
}

export const markOf = (n) => `mark${n}end`;
export const numberIn = (source) => Number(/mark(\d+)end/.exec(source)?.[1]);

/** Its verdict repeats the mark, which tells whose it is. */
export function sumFor(verdict, n) {
  const first = `print("${markOf(n)}")${verdict === "compile_error" ? ")" : ""}`;
  return `${first}\ndef total(numbers):\n    return sum(numbers)${verdict === "accepted" ? "" : " + 1"}`;
}

const rowOf = (rank, name, solved, minutes) => ({
  rank: Number(rank),
  solved: Number(solved),
  words: `${rank}. ${name}: ${solved} in ${minutes}`,
});

/** `tries` have a `name`, a `challenge`, the `verdict` that their code deserves and `arrivedAt`, and are as stored. */
export function countStandings({ startsAt, endsAt }, names, tries) {
  const inTime = tries
    .filter(({ arrivedAt }) => arrivedAt >= startsAt && arrivedAt < endsAt)
    .toSorted((a, b) => a.arrivedAt - b.arrivedAt);
  const totals = names.map((name) => {
    const [own, total] = [inTime.filter((one) => one.name === name), { name, solved: 0, minutes: 0 }];
    for (const id of new Set(own.map(({ challenge }) => challenge))) {
      const counted = own.filter(({ challenge, verdict }) => challenge === id && verdict !== "compile_error");
      const wrong = counted.findIndex(({ verdict }) => verdict === "accepted");
      if (wrong < 0) continue;
      total.solved++;
      total.minutes += Math.floor((counted[wrong].arrivedAt - startsAt) / 60_000) + 20 * wrong;
    }
    return total;
  });
  return totals.map(({ name, solved, minutes }) => {
    const ahead = totals.filter(
      (one) => one.solved > solved || (one.solved === solved && one.minutes < minutes),
    );
    return rowOf(ahead.length + 1, name, solved, minutes);
  });
}

export function readStandings(text) {
  return Array.from(text.matchAll(/^(\d+)\. (\S+) · (\d+) solved · ([\d,]+) minute/gm), (row) =>
    rowOf(row[1], row[2], row[3], row[4].replaceAll(",", "")),
  );
}

/** Whether these rows are the best `most` of the count. Those who tie may stand in any order. */
export function agrees(shown, counted, most = Infinity) {
  const ranks = counted.map(({ rank }) => rank).toSorted((a, b) => a - b);
  const left = new Set(counted.map(({ words }) => words));
  return (
    shown.map(({ rank }) => rank).join() === ranks.slice(0, most).join() &&
    shown.every(({ words }) => left.delete(words))
  );
}

export const boardAgrees = (text, counted) => agrees(readStandings(text), counted, 10);

export function podiumAgrees(text, counted) {
  const placed = counted.filter(({ rank, solved }) => rank <= 3 && solved > 0);
  return agrees(readStandings(text), placed, 15);
}
