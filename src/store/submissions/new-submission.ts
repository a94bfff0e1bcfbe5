import type { Language } from "../../game/language.js";
import type { Arrival } from "./situation.js";
import type { Standing } from "./standing.js";

/** How the code arrived. The verdict replaces the acknowledgement, so it is the verdict that tells. */
export interface Intake {
  repairNote?: string | null;
  /** On one line, by a route on which clients drop line breaks. */
  flattened?: boolean;
  /** From a message that others can see. */
  fromMessage?: boolean;
}

export interface NewSubmission extends Arrival, Intake {
  language: Language;
  source: string;
  replyTo: string;
  /** When the request that gave `replyTo` came, if that was after the code. */
  answeredAt?: Date;
  /** For code that arrived a while ago. */
  standing?: Standing;
}

/** Why a submission or a run is not taken. */
export type Rejection =
  { kind: "repeat" } | { kind: "too_fast"; waitMs: number } | { kind: "queue_full" | "share_full" };

export type SubmissionRejection = Rejection | { kind: "too_many" };

export type Receipt = { kind: "queued"; ahead: number } | SubmissionRejection;
