// What the parts that send a crowd of commands have in common.
import { setTimeout as sleep } from "node:timers/promises";
import { FIRST_LANGUAGES } from "../../src/game/language.js";
import { count, median, percentile } from "./figures.js";
import { cpuMs, machineCpuMs } from "./processes.js";
import { Unacknowledged } from "./stage.js";

export const MIX = process.env.BENCH_LANGUAGE ? [process.env.BENCH_LANGUAGE] : FIRST_LANGUAGES;
export const languageOf = (n) => MIX[n % MIX.length];
export const perSecond = (done, began) => (done * 1000) / (performance.now() - began);

/** Of each list of choices those that the words name, or else all; and then the number among the words. */
export function choose(words, lists, size) {
  const strange = words.find((word) => !lists.flat().includes(word) && !/^[1-9]\d*$/.test(word));
  if (strange !== undefined) throw new Error(`"${strange}" is none of ${lists.flat().join(", ")} or a size.`);
  const named = (list) => list.filter((choice) => words.includes(choice));
  return [
    ...lists.map((list) => (named(list).length > 0 ? named(list) : list)),
    Number(words.find(Number) ?? size),
  ];
}

/** Commands at even intervals. One that misses the platform's deadline is counted, and ends nothing. */
export function spread(times, ms, command) {
  const missed = (error) =>
    error instanceof Unacknowledged
      ? { acknowledged: Infinity, answered: Infinity, text: "" }
      : Promise.reject(error);
  return Promise.all(
    count(times).map((n) =>
      sleep((n * ms) / times, n)
        .then(command)
        .catch(missed),
    ),
  );
}

export function acknowledgements(timings) {
  const times = timings.map(({ acknowledged }) => acknowledged);
  return {
    "acknowledged, median ms": Math.round(median(times)),
    "acknowledged, 99th percentile ms": Math.round(percentile(times, 0.99)),
    "acknowledged, slowest ms": Math.round(Math.max(...times)),
    "not acknowledged in 3 s": times.filter((ms) => ms === Infinity).length,
  };
}

/** Gives a function that shares out the CPU time since now over so many pieces of work. */
export function meterCpu(pid, cluster) {
  function read() {
    const [{ own, children }, chat, relay] = [cpuMs(pid), cpuMs("self").own, cluster?.relayCpuMs() ?? 0];
    return {
      "the bot": own,
      "its container": children,
      "the loopback chat": chat,
      "the database's delay": relay,
      "the rest": machineCpuMs() - own - children - chat - relay,
    };
  }
  const before = read();
  return (piece, pieces) =>
    Object.fromEntries(
      Object.entries(read()).map(([user, ms]) => [
        `CPU a ${piece}: ${user}, ms`,
        Number(((ms - before[user]) / pieces).toFixed(1)),
      ]),
    );
}

/** Turns figures by column into columns by figure, for `console.table`. */
export function sideBySide(columns) {
  const table = {};
  for (const [column, figures] of Object.entries(columns))
    for (const [figure, value] of Object.entries(figures)) (table[figure] ??= {})[column] = value;
  return table;
}
