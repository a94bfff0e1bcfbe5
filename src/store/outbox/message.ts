import type { Language } from "../../game/language.js";
import type { RaceEntry } from "../../game/race.js";
import type { Earning } from "../../game/points.js";
import type { Verdict } from "../../game/verdict.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Round } from "../rounds/round.js";
import type { Intake } from "../submissions/new-submission.js";
import type { RoundNews } from "../rounds/round-news.js";
import type { Run } from "../submissions/runs.js";
import type { Progress } from "../../game/progress.js";
import type { Renewal } from "../scoring/checkpoints.js";
import type { Podium } from "../scoring/seasons.js";
import type { Errand } from "./errand.js";

/** In the platform's own ids. */
export interface Address {
  communityId: string;
  channelId: string;
}

interface ReplyAddress extends Address {
  userId: string;
  replyTo: string;
}

/** The message that holds a round's solver count. */
interface Shown {
  messageId: string;
  key: string;
  /** Whether it is the round's post, and not the count alone. */
  posted: boolean;
}

/** The facts of a message that the bot owes, as they stand when it is sent. */
export type Message =
  | Errand
  | { kind: "round"; to: Address; round: Round; news: RoundNews }
  | { kind: "solve"; to: Address; round: Round; news: RoundNews; shown?: Shown }
  | { kind: "podium"; to: Address; communityId: number; channelId: number; month: string; podium: Podium }
  | {
      kind: "verdict";
      to: ReplyAddress;
      challengeId: string;
      judgement: Judgement;
      /** After accepted code. */
      progress?: Progress;
      /** To be done once it is sent. */
      renewal?: Renewal;
      /** After a rejudge. */
      formerVerdict?: Verdict;
      earning?: Earning;
      /** For code that was sent in a duel or a contest. */
      race?: RaceEntry & { submissionId: number };
      intake: Intake;
    }
  /** Without a judgement, no judge came free in time. */
  | { kind: "run"; to: ReplyAddress; run: Run; judgement?: Judgement }
  /** The judge keeps failing, or no worker can take it. Either way it will be judged later. */
  | { kind: "delay"; to: ReplyAddress; challengeId: string; language?: Language; unattended?: boolean };
