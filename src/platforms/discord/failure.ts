import { DiscordAPIError, DiscordjsErrorCodes, HTTPError, RESTJSONErrorCodes } from "discord.js";
import type { Loss } from "../../game/loss.js";
import { DeliveryError } from "../../jobs/delivery-error.js";
import { speaksOfBadToken } from "./library-internals.js";

export const BAD_TOKEN =
  "Discord refused DISCORD_TOKEN: reset the token on the Bot page of the Developer Portal and set the new one.";

const CLOSED_TO_MESSAGES = "The member does not take direct messages from the bot.";
export const NO_SHARED_SERVER = 50278;

const CAUSES = new Map<number | string, string>([
  [RESTJSONErrorCodes.UnknownChannel, "The channel no longer exists: set the bot up in another one."],
  [RESTJSONErrorCodes.UnknownGuild, "The bot is no longer in the server: invite it again."],
  [
    RESTJSONErrorCodes.MissingAccess,
    "The bot cannot see the channel: give it View Channel there, or invite it again if it was removed.",
  ],
  [
    RESTJSONErrorCodes.MissingPermissions,
    "The bot may not post in the channel: give it Send Messages and Attach Files there.",
  ],
  [RESTJSONErrorCodes.UnknownMessage, "The message has been deleted."],
  [
    RESTJSONErrorCodes.CannotSendMessagesInNonTextChannel,
    "The channel takes no messages: set the bot up in a text channel.",
  ],
  [RESTJSONErrorCodes.ThreadLocked, "The thread is locked: unlock it, or set the bot up in a channel."],
  [RESTJSONErrorCodes.CannotSendMessagesToThisUser, CLOSED_TO_MESSAGES],
  [NO_SHARED_SERVER, CLOSED_TO_MESSAGES],
]);

/** Missing Access is the answer both in a hidden channel and after a removal from the server. */
const LOSSES = new Map<number | string, Loss>([
  [RESTJSONErrorCodes.UnknownChannel, "deleted"],
  [RESTJSONErrorCodes.UnknownGuild, "removed_from_community"],
  [RESTJSONErrorCodes.MissingAccess, "unreachable"],
]);

/** Refusals that pass by themselves, though their status says otherwise. */
const PASSING = [
  RESTJSONErrorCodes.CloudflareIsBlockingYourRequest,
  RESTJSONErrorCodes.OpeningDirectMessagesTooFast,
  RESTJSONErrorCodes.SendMessagesHasBeenTemporarilyDisabled,
  RESTJSONErrorCodes.ActionCannotBePerformedDueToSlowmodeRateLimit,
  RESTJSONErrorCodes.ChannelSendRateLimit,
  RESTJSONErrorCodes.ServerSendRateLimit,
  RESTJSONErrorCodes.ServiceResourceIsBeingRateLimited,
  RESTJSONErrorCodes.APIResourceOverloaded,
];

/** Discord gives each of its own refusals a number. A proxy's page has none. */
function isFromProxy({ code }: DiscordAPIError): boolean {
  return typeof code !== "number";
}

/** Whether the same call would be refused again. */
export function isLasting(error: unknown): boolean {
  // A new token comes with a restart, after which waiting messages should still go out.
  if (!(error instanceof DiscordAPIError) || isBadToken(error) || isFromProxy(error)) return false;
  const unexplained = error.status === 403 && error.code === 0;
  return error.status !== 408 && !unexplained && !hasCode(error, ...PASSING);
}

export function hasCode(error: unknown, ...codes: (number | string)[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(error.code);
}

function isBadToken(error: unknown): boolean {
  if (error instanceof DiscordAPIError) return error.status === 401;
  if (!(error instanceof Error)) return false;
  if ("code" in error && error.code === DiscordjsErrorCodes.TokenInvalid) return true;
  return speaksOfBadToken(error);
}

/** A sentence that is safe to log. The library's errors are not: they hold reply tokens and players' code. */
export function explain(error: unknown): string {
  if (isBadToken(error)) return BAD_TOKEN;
  if (error instanceof DiscordAPIError) {
    if (isFromProxy(error)) return `A proxy on the way to Discord refused the call (HTTP ${error.status}).`;
    return CAUSES.get(error.code) ?? `Discord refused the request: ${error.message} (code ${error.code}).`;
  }
  if (error instanceof HTTPError) return `Discord is having trouble (HTTP ${error.status}).`;
  return `The call to Discord failed: ${error instanceof Error ? error.message : String(error)}.`;
}

export function toDeliveryError(error: unknown): DeliveryError {
  const loss = error instanceof DiscordAPIError ? LOSSES.get(error.code) : undefined;
  return new DeliveryError(explain(error), { permanent: isLasting(error), loss });
}
