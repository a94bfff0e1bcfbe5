import type { Challenge } from "../catalog/challenge.js";
import { roundView } from "../chat/views/round.js";
import { drawView as drawForDiscord } from "./discord/message.js";
import { drawView as drawForSlack } from "./slack/message.js";

/** A daily post any longer buries its channel. */
const MOST_MESSAGES = 4;

/** How many messages the challenge's daily post takes on each platform. */
export function postLengths(challenge: Challenge): { Discord: number; Slack: number } {
  const view = roundView(challenge, challenge.languages, new Date());
  return { Discord: drawForDiscord(view).length, Slack: drawForSlack(view).length };
}

export function statementFaults(challenge: Challenge): string[] {
  return Object.entries(postLengths(challenge))
    .filter(([, messages]) => messages > MOST_MESSAGES)
    .map(
      ([platform, messages]) =>
        `statement.md takes ${messages} messages on ${platform}; ${MOST_MESSAGES} is the most.`,
    );
}
