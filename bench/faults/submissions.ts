// What is promised of every submission, whatever its kind of round.
import { verdictLabel } from "../../src/game/verdict.js";
import { random } from "../support/chance.js";
import { markOf, numberIn, sumFor } from "../support/standings.js";

/**
 * `write` gives code that deserves `verdict` and holds the mark of its number, which the verdict repeats if it `echoes`.
 * One event in ten comes twice.
 */
export function submit({ sent }, { chat, as, channel, challenge, verdict, write = sumFor, echoes = true }) {
  const [n, repeated] = [sent.length, random() < 0.1];
  const exchange = chat.type(as, channel, "submit", { challenge, code: write(verdict, n) }, repeated);
  sent.push({ ...exchange, n, chat, as, name: as.name, challenge, verdict, repeated, echoes });
  return sent[n];
}

/** In the order of their storing, each with what was sent. */
export async function storedSubmissions({ sent, read }) {
  const rows = await read((client) => client.submission.findMany({ orderBy: { id: "asc" } }));
  return rows.map(({ source, verdict, arrivedAt }) => ({
    ...sent[numberIn(source)],
    judged: verdict,
    arrivedAt,
  }));
}

export async function checkSubmissions(world) {
  const { sent } = world;
  const stored = await storedSubmissions(world);
  const numbers = new Set(stored.map(({ n }) => n));
  const acknowledged = sent.filter(({ text }) => /Judging your|already been received/.test(text()));
  const wasShown = ({ n, text, chat, as, verdict, echoes }) =>
    (text() + JSON.stringify(chat.inbox(as))).includes(echoes ? markOf(n) : `${verdictLabel(verdict)}: `);
  return {
    totals: {
      "repeated events": sent.filter(({ repeated }) => repeated).length,
      "submissions sent": sent.length,
      "submissions acknowledged": acknowledged.length,
      "submissions stored": stored.length,
    },
    broken: {
      "none acknowledged": Number(acknowledged.length === 0),
      "acknowledged, but not stored": acknowledged.filter(({ n }) => !numbers.has(n)).length,
      "stored twice": stored.length - numbers.size,
      "wrong or missing verdicts": stored.filter(({ judged, verdict }) => judged !== verdict).length,
      "verdicts never shown": stored.filter((one) => !wasShown(one)).length,
    },
  };
}
