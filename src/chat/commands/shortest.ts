import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS, type Language, LANGUAGES } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { mayRead, type SolutionAccess, solutionAccess } from "../../game/solution-access.js";
import type { SizedSolution } from "../../store/scoring/solutions.js";
import type { Call, Command } from "../command.js";
import { buttonOption } from "../definition.js";
import { PAGE_OPTION, pageButtons, readPage, regroupPage } from "../paging.js";
import {
  CONFIRM_LOOK,
  codeParts,
  confirmLook,
  NO_LONGER_SHARED,
  refuseIfClosed,
  whyClosed,
} from "../spoilers.js";
import { CHALLENGE_OPTION, findLanguage, findSpoilerTarget, LANGUAGE_OPTION } from "../target.js";
import type { Block, Button, Span, View } from "../view.js";
import { bold, heading, lines, note, show, text } from "../views/blocks.js";
import { challengeButton, languageButton } from "../views/round.js";
import { count, pageNote } from "../views/wording.js";

const COMMAND = "challenge shortest";
const ROWS = 10;
/** For each language, where several share the answer. */
const LEADERS = 3;

interface Ranking {
  language: Language;
  entries: SizedSolution[];
}

interface Subject {
  challenge: Challenge;
  access: SolutionAccess;
  shares: boolean;
}

export const shortest: Command = {
  name: COMMAND,
  description: "See who solved a challenge in the fewest bytes, in each language",
  options: [
    CHALLENGE_OPTION,
    { ...LANGUAGE_OPTION, description: "Only this language" },
    PAGE_OPTION,
    { ...CONFIRM_LOOK, unlisted: true },
    buttonOption("rank", "Whose code to show"),
  ],
  run: async (call) => show(await answer(regroupPage(call))),
};

async function answer(call: Call): Promise<View> {
  const { store, member, options, at } = call;
  const { challenge, round } = await findSpoilerTarget(call, "solutions to it");
  const { id, title } = challenge;
  const chosen = options.language === undefined ? undefined : findLanguage(call, challenge);
  const { shares, ...progress } = await store.solutions.progress(member, id, at);
  const subject = { challenge, shares, access: solutionAccess(progress, round !== undefined) };

  const all = await store.solutions.shortest(member, id);
  const rankings = (chosen ? [chosen] : LANGUAGES)
    .map((language) => ({ language, entries: all.filter((entry) => entry.language === language) }))
    .filter(({ entries }) => entries.length > 0);
  const wider = all.some(({ language }) => chosen && language !== chosen)
    ? [challengeButton("All languages", COMMAND, id)]
    : [];
  const [first] = rankings;
  if (!first) {
    const kind = chosen ? `${LANGUAGE_FACTS[chosen].label} solution` : "solution";
    return {
      blocks: [text(`Nobody has shared a ${kind} to `, bold(title), " yet."), footnote(subject)],
      buttons: wider,
    };
  }
  if (rankings.length > 1) return overview(call, subject, rankings);
  if (options.rank !== undefined) return codeView(call, subject, first);
  const { blocks, buttons = [] } = rankingView(call, subject, first);
  return { blocks, buttons: [...buttons, ...wider] };
}

function overview({ member }: Call, subject: Subject, rankings: Ranking[]): View {
  const { id, title } = subject.challenge;
  return {
    blocks: [
      heading(`${title}: shortest solutions`),
      ...rankings.map((ranking) => rows(ranking, member.playerId, 0, LEADERS)),
      footnote(subject),
    ],
    buttons: rankings.map(({ language }) => languageButton(COMMAND, id, language)),
  };
}

function rankingView({ member, options }: Call, subject: Subject, ranking: Ranking): View {
  const { id, title } = subject.challenge;
  const { language, entries } = ranking;
  const pages = Math.ceil(entries.length / ROWS);
  const page = readPage(options.page, pages);
  const from = (page - 1) * ROWS;
  return {
    blocks: [
      heading(`${title}: shortest solutions`),
      rows(ranking, member.playerId, from, from + ROWS),
      footnote(subject, `${count(entries.length, "solution")}${pageNote(page, pages)} · `),
    ],
    buttons: [
      ...pageButtons({ command: COMMAND, options: { challenge: id, language } }, page, pages),
      ...(mayRead(subject.access) ? [codeButton("Read the code", id, language, from + 1)] : []),
    ],
  };
}

async function codeView(call: Call, { challenge, access }: Subject, ranking: Ranking): Promise<View> {
  const { store, member, options, at } = call;
  const { id, title } = challenge;
  const { language, entries } = ranking;
  refuseIfClosed(access, title, "solutions");
  const rank = readPage(options.rank, entries.length);
  if (access === "forfeit" && options.confirm !== "yes")
    return confirmLook(COMMAND, challenge, "", codeButton("", id, language, rank).invocation.options);

  const entry = entries[rank - 1];
  const solution = entry && (await store.solutions.read(member, entry.id));
  if (!solution) throw new Refusal(NO_LONGER_SHARED);
  if (entry.authorId !== member.playerId) await store.solutions.recordLook(member, id, at);
  const { blocks, files } = codeParts(id, solution);
  return {
    blocks: [
      heading(title),
      text(
        "By ",
        bold(solution.author),
        `, in ${count(entry.bytes, "byte")} of ${LANGUAGE_FACTS[language].label}`,
      ),
      ...blocks,
      note(`Rank ${rank} of ${entries.length} by size.`),
    ],
    files,
    buttons: [
      ...(rank > 1 ? [codeButton("Previous", id, language, rank - 1)] : []),
      ...(rank < entries.length ? [codeButton("Next", id, language, rank + 1)] : []),
      { ...languageButton(COMMAND, id, language), label: "Ranking" },
    ],
  };
}

/** The reader's own row is shown wherever it stands. */
function rows({ language, entries }: Ranking, playerId: number, from: number, to: number): Block {
  const shown = entries.flatMap(({ authorId, author, bytes }, index): Span[][] => {
    const isOwn = authorId === playerId;
    if (!isOwn && (index < from || index >= to)) return [];
    return [[`${index + 1}. `, bold(author), `${isOwn ? " (you)" : ""} · ${count(bytes, "byte")}`]];
  });
  return lines([[bold(LANGUAGE_FACTS[language].label)], ...shown]);
}

function footnote({ challenge, access, shares }: Subject, lead = ""): Block {
  const sentences = [
    "Size earns no points.",
    whyClosed(access, challenge.title, "solutions"),
    !shares && "Your solutions are hidden, so they are not ranked.",
  ];
  return note(lead + sentences.filter(Boolean).join(" "));
}

function codeButton(label: string, challenge: string, language: Language, rank: number): Button {
  // By its extension, which leaves room in a button for the longest challenge id.
  const options = { challenge, language: LANGUAGE_FACTS[language].extension, rank: String(rank) };
  return { label, invocation: { command: COMMAND, options } };
}
