import type { Command } from "./command.js";
import { adminPause, adminResume } from "./commands/admin/pause.js";
import { adminExport } from "./commands/admin/export.js";
import { adminForget } from "./commands/admin/forget.js";
import { adminPlan } from "./commands/admin/plan.js";
import { adminPost } from "./commands/admin/post.js";
import { adminRejudge } from "./commands/admin/rejudge.js";
import { adminRemove } from "./commands/admin/remove.js";
import { adminSetup } from "./commands/admin/setup.js";
import { adminStatus } from "./commands/admin/status.js";
import { adminTeam } from "./commands/admin/team.js";
import { adminZone } from "./commands/admin/zone.js";
import { contestBoard } from "./commands/contest/board.js";
import { contestCancel } from "./commands/contest/cancel.js";
import { contestCreate } from "./commands/contest/create.js";
import { contestExport } from "./commands/contest/export.js";
import { contestJoin, contestLeave } from "./commands/contest/join.js";
import { contestShow } from "./commands/contest/show.js";
import { duelAccept, duelDecline } from "./commands/duel/answer.js";
import { duelBoard } from "./commands/duel/board.js";
import { duelCode } from "./commands/duel/code.js";
import { duelInvite, duelOpen } from "./commands/duel/invite.js";
import { duelResign } from "./commands/duel/resign.js";
import { duelShow } from "./commands/duel/show.js";
import { contestSimilar } from "./commands/contest/similar.js";
import { editorial } from "./commands/editorial.js";
import { notify } from "./commands/notify.js";
import { shortest } from "./commands/shortest.js";
import { adminPing } from "./commands/admin/ping.js";
import { adminRoles } from "./commands/admin/roles.js";
import { adminBoard } from "./commands/admin/board.js";
import { adminRecap } from "./commands/admin/recap.js";
import { help } from "./commands/help.js";
import { hint } from "./commands/hint.js";
import { leaderboard } from "./commands/leaderboard.js";
import { list } from "./commands/list.js";
import { run } from "./commands/run.js";
import { showChallenge } from "./commands/show.js";
import { solutions } from "./commands/solutions.js";
import { starter } from "./commands/starter.js";
import { stats } from "./commands/stats.js";
import { submit } from "./commands/submit.js";
import { teamCreate, teamJoin, teamLeave, teamList } from "./commands/team.js";
import { today } from "./commands/today.js";
import type { SlashCommand } from "./definition.js";

/** In the order in which help lists them. */
export const COMMANDS: readonly Command[] = [
  today,
  showChallenge,
  list,
  starter,
  run,
  hint,
  solutions,
  editorial,
  shortest,
  stats,
  notify,
  help,
  submit,
  leaderboard,
  teamCreate,
  teamJoin,
  teamLeave,
  teamList,
  adminSetup,
  adminPost,
  adminPlan,
  adminStatus,
  adminPause,
  adminResume,
  adminRemove,
  adminZone,
  adminBoard,
  adminRecap,
  adminRoles,
  adminPing,
  adminTeam,
  adminRejudge,
  adminExport,
  adminForget,
  duelInvite,
  duelOpen,
  duelAccept,
  duelDecline,
  duelResign,
  duelShow,
  duelBoard,
  duelCode,
  contestCreate,
  contestJoin,
  contestLeave,
  contestShow,
  contestBoard,
  contestCancel,
  contestExport,
  contestSimilar,
];

const GROUP_DESCRIPTIONS: Partial<Record<string, string>> = {
  challenge: "Today's coding challenge, practice, hints and solutions",
  team: "Create, join and leave teams",
  duel: "Race others to solve one challenge",
  contest: "Join, follow and hold contests",
  "challenge-admin": "Set up and run the daily challenge",
};

function firstWord({ name }: Command): string {
  return name.replace(/ .*/, "");
}

export const SLASH_COMMANDS: readonly SlashCommand[] = [...new Set(COMMANDS.map(firstWord))].map((name) => {
  const commands = COMMANDS.filter((command) => firstWord(command) === name);
  return {
    name,
    description: GROUP_DESCRIPTIONS[name] ?? commands[0]?.description ?? name,
    adminOnly: commands.every((command) => command.adminOnly),
    commands,
  };
});
