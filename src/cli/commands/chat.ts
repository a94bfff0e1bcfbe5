import { userInfo } from "node:os";
import { join } from "node:path";
import { Refusal } from "../../game/refusal.js";
import { createTerminal } from "../../platforms/terminal/connection.js";
import { prepareDataFolder } from "../data-folder.js";
import { openLog } from "../log.js";
import { report } from "../output.js";
import { serve } from "../serve.js";
import { loadSettings } from "../settings.js";

const MAX_NAME_LENGTH = 80;

export async function chat(options: { user?: string; greet?: boolean }): Promise<number> {
  const user = (options.user ?? loginName()).trim();
  if (user === "" || user.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(user)) {
    throw new Refusal(`--user needs a name of 1 to ${MAX_NAME_LENGTH} printable characters.`);
  }
  const settings = loadSettings();
  prepareDataFolder(settings.dataDir);
  const terminal = createTerminal({
    input: process.stdin,
    output: process.stdout,
    user,
    downloads: join(settings.dataDir, "downloads"),
  });
  await serve({
    settings,
    log: openLog(settings, "file"),
    connections: { terminal },
    warn(line) {
      if (!terminal.interject(line)) report(line);
    },
    whileRunning: (bot) =>
      terminal.converse({ greet: options.greet ?? process.stdin.isTTY, idle: () => bot.idle() }),
  });
  return 0;
}

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user often has no name.
    return "player";
  }
}
