import type { Challenge } from "../catalog/challenge.js";
import type { Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import { type Candidate, nextChallenge } from "../game/rotation.js";
import type { Judge } from "../judge/judge.js";
import type { Choose } from "../store/rounds/rounds.js";
import type { Services } from "./services.js";

/** Why this challenge cannot be judged here in a language, with the cure. */
export function problemWith(judge: Judge, challenge: Challenge, language: Language): string | undefined {
  const judgedBy = challenge.variants[language]?.judgedBy;
  const checker = judgedBy === "cases" ? challenge.checker : undefined;
  return judge.problem(language, judgedBy) ?? (checker && judge.problem(checker.language));
}

export function judgeableLanguages(judge: Judge, challenge: Challenge): Language[] {
  return challenge.languages.filter((language) => problemWith(judge, challenge, language) === undefined);
}

/** The catalogue, with the languages that can be judged here. */
export function candidatesOf({ catalog, judge }: Services): Candidate[] {
  return catalog.all().map((challenge) => ({
    id: challenge.id,
    difficulty: challenge.difficulty,
    tags: challenge.tags,
    draft: challenge.draft,
    languages: judgeableLanguages(judge, challenge),
  }));
}

/** Chooses by rotation among the challenges that can be judged here. */
export function byRotation(services: Services): Choose {
  return (occasion) => {
    const id = nextChallenge(candidatesOf(services), occasion);
    if (id === undefined && nextChallenge(candidatesOf(services), { ...occasion, withheld: undefined }))
      throw new Refusal("Every challenge for this channel is in a duel or a contest; widen its filters.");
    if (id === undefined) {
      throw new Refusal("No challenge for this channel can be judged here; whetstone doctor names the cure.");
    }
    return id;
  };
}
