import type { Command } from "./command.js";
import { adminPost } from "./commands/admin-post.js";
import { adminSetup } from "./commands/admin-setup.js";
import { adminStatus } from "./commands/admin-status.js";
import { help } from "./commands/help.js";
import { hint } from "./commands/hint.js";
import { leaderboard } from "./commands/leaderboard.js";
import { starter } from "./commands/starter.js";
import { submit } from "./commands/submit.js";
import { today } from "./commands/today.js";
import type { SlashCommand } from "./definition.js";

/** In the order in which help lists them. */
export const COMMANDS: readonly Command[] = [
  today,
  starter,
  hint,
  help,
  submit,
  leaderboard,
  adminSetup,
  adminPost,
  adminStatus,
];

const GROUP_DESCRIPTIONS: Partial<Record<string, string>> = {
  challenge: "Today's coding challenge, its starter code and its hints",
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
