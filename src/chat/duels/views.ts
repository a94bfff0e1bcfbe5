import type { Challenge } from "../../catalog/challenge.js";
import { ratingPoints } from "../../game/duel-rating.js";
import { countedTries, DUEL_LIMITS, type DuelOutcome, type DuelTry } from "../../game/duel.js";
import type { Language } from "../../game/language.js";
import { shorten } from "../../game/quote.js";
import type { Duel } from "../../store/duels/duel.js";
import type { PlayedDuel } from "../../store/duels/duels.js";
import type { Block, Button, Span, View } from "../view.js";
import { bold, code, heading, lines, moment, note, text } from "../views/blocks.js";
import { challengeButton, runButton, submitButton } from "../views/round.js";
import { languageList, lengthWords } from "../views/wording.js";

const ENDINGS: Record<Exclude<DuelOutcome, "won">, string> = {
  drawn: "A draw: nobody solved it.",
  lapsed: "It has lapsed.",
  declined: "It was declined.",
  withdrawn: "It was withdrawn.",
  unfit: "It is off: no challenge was left that is new to every player.",
  judge_fault: "The duel is void and unrated, because of a fault of the judge.",
  outage: "The duel is void and unrated, because the bot had an outage.",
  unposted: "The duel is void and unrated, because its message could not be posted in time.",
  forgotten: "The duel is void and unrated, because a player's data was deleted.",
};

export const RATINGS_BUTTON: Button = {
  label: "Ratings",
  invocation: { command: "duel board", options: {} },
};

/** It names its duel by number, so that one on an old message never acts on a newer duel. */
export function duelButton(label: string, action: string, id: number): Button {
  return { label, invocation: { command: `duel ${action}`, options: { duel: String(id) } } };
}

export function afterButtons(id: number): Button[] {
  return [duelButton("Read the code", "code", id), RATINGS_BUTTON];
}

export function nameSpan(person?: { name: string }): Span {
  return person ? bold(shorten(person.name)) : "Somebody";
}

export function nameSpans(people: { name: string }[]): Span[] {
  return people.flatMap((person, index) => [...(index > 0 ? [", "] : []), nameSpan(person)]);
}

export function invitationView(duel: Duel): View {
  const { id, open, racers, difficulty, inviteeName, startsAt, endsAt, outcome } = duel;
  if (startsAt) {
    const field = racers.length > 0 ? [" Players: ", ...nameSpans(racers), "."] : [];
    return { blocks: [text(open ? "The open duel has started." : "The invitation was accepted.", ...field)] };
  }
  if (outcome !== null && outcome !== "won") {
    const ending = open && outcome === "lapsed" ? "It has lapsed: nobody else joined." : ENDINGS[outcome];
    return { blocks: [text(nameSpan(racers[0]), ` offered ${open ? "an open" : "a"} duel. ${ending}`)] };
  }
  const terms = note(
    `The first accepted code within ${lengthWords(DUEL_LIMITS.lengthMs)} wins, on ${difficulty === "easy" ? "an" : "a"} `,
    `${difficulty ? `${difficulty} ` : ""}challenge that no player has tried. It changes no daily points or streaks.`,
  );
  if (open)
    return {
      blocks: [
        text(bold("An open duel"), " starts ", ...moment(endsAt), `, or when ${DUEL_LIMITS.players} are in.`),
        terms,
        text("In so far: ", ...nameSpans(racers), "."),
      ],
      buttons: [{ ...duelButton("Join", "accept", id), primary: true }, withdrawButton("Leave", id)],
    };
  const who = [nameSpan(racers[0]), " invites ", nameSpan({ name: inviteeName ?? "" })];
  return {
    blocks: [text(...who, " to a duel. The invitation lapses ", ...moment(endsAt), "."), terms],
    buttons: [{ ...duelButton("Accept", "accept", id), primary: true }, duelButton("Decline", "decline", id)],
  };
}

export function withdrawButton(label: string, id: number): Button {
  return { label, invocation: { command: "duel resign", options: { invitation: String(id) } } };
}

/** All that changes is in the last block. `challenge` is absent once it has left the catalogue. */
export function duelPost(duel: PlayedDuel, challenge: Challenge | undefined, judgeable: Language[]): View {
  const id = duel.challengeId ?? "";
  const statement: Block[] = challenge
    ? [
        text(
          code(id),
          ` · ${languageList(judgeable.length > 0 ? judgeable : challenge.languages)} · ${challenge.difficulty}`,
        ),
        { kind: "markdown", source: challenge.statement },
      ]
    : [];
  return {
    blocks: [heading(`Duel: ${challenge?.title ?? id}`), ...statement, standingBlock(duel)],
    liveBlocks: 1,
    longLive: duel.open,
    buttons: duel.outcome
      ? afterButtons(duel.id)
      : [submitButton(id), runButton(id), challengeButton("Starter", "challenge starter", id)],
  };
}

/** The progress, and then the result, with a line for each player. */
export function standingBlock(duel: PlayedDuel): Block {
  const rows = duel.racers
    .toSorted((a, b) => Number(a.rank) - Number(b.rank))
    .map((racer): Span[] => {
      const judged = duel.tries.filter(
        ({ playerId, state }) => playerId === racer.playerId && state !== "waiting" && state !== "stalled",
      );
      const facts = [
        judged.length === 1 ? "1 try" : `${judged.length} tries`,
        ...(judged.some(({ state }) => state === "accepted") ? ["solved"] : []),
        ...(racer.resignedAt ? ["resigned"] : []),
        ...(racer.rank === null ? [] : [ratingChange(racer.muChange)]),
      ];
      return [nameSpan(racer), ` · ${facts.join(" · ")}`];
    });
  return lines([headline(duel), ...rows]);
}

export function ratingChange(muChange: number): string {
  const points = ratingPoints(muChange);
  return points === 0 ? "rating unchanged" : `rating ${points > 0 ? "+" : "−"}${Math.abs(points)}`;
}

export function headline(duel: PlayedDuel): Span[] {
  const { outcome, racers, startsAt, endsAt } = duel;
  if (outcome === null) return ["The first accepted code wins. Time is up ", ...moment(endsAt), "."];
  if (outcome !== "won") return [ENDINGS[outcome]];
  const winner = racers.find(({ result }) => result === "win");
  const solve = winningTry(duel);
  if (!winner || !startsAt) return [nameSpan(winner), " won."];
  if (!solve) return [nameSpan(winner), " wins by resignation."];
  const seconds = Math.floor((+solve.arrivedAt - +startsAt) / 1000);
  const time = seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  return [nameSpan(winner), ` wins, in ${time}.`];
}

function winningTry({ racers, tries, endsAt, sealed }: PlayedDuel): DuelTry | undefined {
  const winner = racers.find(({ result }) => result === "win");
  // Without all of its players, it cannot be told when the last of them resigned.
  return (sealed ? tries : countedTries(racers, tries, endsAt)).find(
    ({ playerId, state }) => playerId === winner?.playerId && state === "accepted",
  );
}
