import { setTimeout as sleep } from "node:timers/promises";
import { allOf } from "../../../game/lists.js";
import { ROLE_NAMES } from "../../../game/roles.js";
import { DeliveryError } from "../../../jobs/delivery-error.js";
import type { RoleBook } from "../../../store/people/roles.js";
import type { Call } from "../../command.js";
import type { PlatformRole, RoleKeeper, RoleSurvey } from "../../role-keeper.js";
import { findRole, RETRY_MINUTES } from "../../roles/keeping.js";
import type { Block, Span } from "../../view.js";
import { bold, code, lines } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

const PATIENCE_MS = 5000;

export async function roleStatus(call: Call): Promise<Block[]> {
  if (!call.roleKeeper) return [];
  const book = await call.store.roles.of(call.member.communityId);
  const problems = await roleProblems(book, call.roleKeeper);
  const state: Span[] = book.on
    ? ["On, for streaks, levels and the season's champion."]
    : book.roles.length > 0
      ? ["Off. The bot has yet to delete its roles."]
      : ["Off; ", code("/challenge-admin roles on"), " gives roles for streaks, levels and the champion."];
  return [lines([[bold("Roles")], state, ...problems])];
}

/** A line for each thing that stands in the way, with its cure. It asks the platform, so a cure shows at once. */
export async function roleProblems(book: RoleBook, keeper: RoleKeeper): Promise<Span[][]> {
  const survey = await Promise.race([
    keeper.survey().catch((error: unknown) => {
      if (error instanceof DeliveryError) return error.message;
      throw error;
    }),
    sleep(PATIENCE_MS, "Discord did not say in time how the roles stand.", { ref: false }),
  ]);
  if (book.roles.length === 0)
    return typeof survey === "string" || survey.permitted ? [] : [permissionLine(survey)];
  const found = typeof survey === "string" ? [[survey]] : obstacles(book, survey);
  if (found.length === 0 && book.problem !== undefined) found.push([book.problem]);
  if (found.length === 0) return [];
  return [
    ...found.map((spans) => [bold("Problem:"), " ", ...spans]),
    [`The bot tries again every ${RETRY_MINUTES} minutes.`],
  ];
}

function permissionLine({ inviteLink }: RoleSurvey): Span[] {
  return [
    "Roles need Manage Roles, which the bot lacks. Turn it on for the bot's role under Server Settings > Roles, or ",
    { kind: "link", text: "invite the bot again with it", url: inviteLink },
    ".",
  ];
}

function obstacles(book: RoleBook, survey: RoleSurvey): Span[][] {
  const roles = book.roles.flatMap((own) => findRole(survey, own) ?? []);
  const above = roles.filter(({ inReach }) => !inReach);
  const empowered = book.on ? roles.filter((role) => role.empowered) : [];
  const excess = book.on ? ROLE_NAMES.size - roles.length - Math.max(0, survey.room) : 0;
  const found: Span[][] = survey.permitted ? [] : [permissionLine(survey)];
  if (above.length > 0)
    found.push([
      `The bot's own role is not above ${names(above)}. Drag it higher under Server Settings > Roles.`,
    ]);
  if (empowered.length > 0)
    found.push([
      `Somebody has put permissions on ${names(empowered)}, and the bot gives no role that has any. ` +
        "Clear them under Server Settings > Roles, and in each channel's permissions.",
    ]);
  if (excess > 0)
    found.push([`Discord's limit on roles leaves too little room. Delete ${count(excess, "other role")}.`]);
  return found;
}

function names(roles: PlatformRole[]): string {
  return allOf(roles.map(({ name }) => `"${name}"`));
}
