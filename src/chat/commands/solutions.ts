import { LANGUAGE_FACTS, type Language, LANGUAGES } from "../../game/language.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { solutionAccess } from "../../game/solution-access.js";
import type { LikedSolution } from "../../store/scoring/solutions.js";
import type { Call, Command } from "../command.js";
import { buttonOption } from "../definition.js";
import { PAGE_OPTION, readPage, regroupPage } from "../paging.js";
import { markedId, readingOrder } from "../reading-order.js";
import { CONFIRM_LOOK, codeParts, confirmLook, NO_LONGER_SHARED, refuseIfClosed } from "../spoilers.js";
import { CHALLENGE_OPTION, findLanguage, findSpoilerTarget, LANGUAGE_OPTION } from "../target.js";
import type { Button, View } from "../view.js";
import { bold, heading, note, show, text } from "../views/blocks.js";
import { challengeButton, languageButton } from "../views/round.js";
import { count } from "../views/wording.js";

const COMMAND = "challenge solutions";

export const solutions: Command = {
  name: COMMAND,
  description: "Read and upvote others' solutions, or choose whether they may read yours",
  options: [
    CHALLENGE_OPTION,
    { ...LANGUAGE_OPTION, description: "Only this language" },
    PAGE_OPTION,
    {
      name: "sharing",
      description: "Whether others may read your solutions",
      kind: "word",
      choices: ["on", "off"],
    },
    CONFIRM_LOOK,
    buttonOption("at", "The solution to show"),
    buttonOption("vote", "The solution to upvote, or to take the vote back from"),
  ],
  async run(call) {
    const { sharing } = call.options;
    return show(await (sharing === undefined ? browse(regroupPage(call)) : setSharing(call, sharing)));
  },
};

async function browse(call: Call): Promise<View> {
  const { store, member, options, at } = call;
  const { challenge, round } = await findSpoilerTarget(call, "solutions to it");
  const { id, title } = challenge;
  const language = options.language === undefined ? undefined : findLanguage(call, challenge);
  const { shares, ...progress } = await store.solutions.progress(member, id, at);
  const access = solutionAccess(progress, round !== undefined);
  refuseIfClosed(access, title, "solutions");
  const mustConfirm = access === "forfeit" && options.confirm !== "yes";
  if (options.vote !== undefined && !mustConfirm) await vote(call, id, options.vote);

  const all = await store.solutions.liked(member, id);
  const others = all.filter(({ authorId }) => authorId !== member.playerId);
  const fitting = others.filter((one) => !language || one.language === language);
  const { list, marked, markOf } = readingOrder(fitting, options.vote ?? options.at);
  const place = marked ?? readPage(options.page, list.length) - 1;
  const entry = list[place];
  const filters = filterButtons(id, others, language);
  if (!entry) {
    const kind = language ? `${LANGUAGE_FACTS[language].label} solution` : "solution";
    return {
      blocks: [text(`Nobody else has shared a ${kind} to `, bold(title), " yet.")],
      buttons: [sharingButton(shares), ...filters],
    };
  }
  // By its extension, which leaves room in a button for the longest challenge id.
  const filter: Record<string, string> = language ? { language: LANGUAGE_FACTS[language].extension } : {};
  if (mustConfirm)
    return confirmLook(COMMAND, challenge, `${count(list.length, "solution")} to read. `, filter);

  const solution = await store.solutions.read(member, entry.latestId);
  if (!solution) throw new Refusal(NO_LONGER_SHARED);
  await store.solutions.recordLook(member, id, at);
  const voted = await store.solutions.hasVoted(member, id, entry);
  const { blocks, files } = codeParts(id, solution);
  const button = (label: string, option: string, target?: LikedSolution): Button[] =>
    target
      ? [
          {
            label,
            invocation: { command: COMMAND, options: { challenge: id, ...filter, [option]: markOf(target) } },
          },
        ]
      : [];
  const votes = entry.votes > 0 ? ` · ${count(entry.votes, "upvote")}${voted ? ", with yours" : ""}` : "";
  return {
    blocks: [
      heading(title),
      text("By ", bold(solution.author), `, in ${LANGUAGE_FACTS[solution.language].label}${votes}`),
      ...blocks,
      note(
        `Solution ${place + 1} of ${list.length} · Yours are ${shares ? sharedNote(all, member.playerId) : "hidden"}.`,
      ),
    ],
    files,
    buttons: [
      ...button("Previous", "at", list[place - 1]),
      ...button("Next", "at", list[place + 1]),
      ...button(voted ? "Take back upvote" : "Upvote", "vote", entry),
      challengeButton("Shortest", "challenge shortest", id),
      sharingButton(shares),
      ...filters,
    ],
  };
}

async function vote({ store, member }: Call, challengeId: string, mark: string): Promise<void> {
  const wanted = markedId(mark);
  const solution = (await store.solutions.liked(member, challengeId)).find(({ id }) => id === wanted);
  if (!solution) throw new Refusal(NO_LONGER_SHARED);
  if (solution.authorId === member.playerId) throw new Refusal("You cannot upvote your own solution.");
  await store.solutions.toggleVote(member, challengeId, solution);
}

function sharedNote(all: LikedSolution[], playerId: number): string {
  const votes = all.reduce((sum, one) => sum + (one.authorId === playerId ? one.votes : 0), 0);
  return votes > 0 ? `shared, with ${count(votes, "upvote")}` : "shared";
}

/** Only those that would show something else. */
function filterButtons(id: string, others: LikedSolution[], chosen?: Language): Button[] {
  const used = LANGUAGES.filter((language) => others.some((one) => one.language === language));
  if (chosen)
    return used.some((one) => one !== chosen) ? [challengeButton("All languages", COMMAND, id)] : [];
  return used.length > 1 ? used.map((language) => languageButton(COMMAND, id, language)) : [];
}

async function setSharing({ store, member }: Call, typed: string): Promise<View> {
  const word = typed.trim().toLowerCase();
  if (word !== "on" && word !== "off") throw new Refusal(`Sharing is on or off, not ${quote(typed)}.`);
  const shares = word === "on";
  await store.solutions.share(member, shares);
  const state = shares
    ? "Your accepted solutions are shared with others here, past ones too."
    : "Your solutions are hidden from everybody else, past ones too. Only organisers who check a contest for copies can read any.";
  return { tone: "good", blocks: [text(state)], buttons: [sharingButton(shares)] };
}

function sharingButton(shares: boolean): Button {
  return {
    label: shares ? "Hide my solutions" : "Share my solutions",
    invocation: { command: COMMAND, options: { sharing: shares ? "off" : "on" } },
  };
}
