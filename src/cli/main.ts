#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { PACKAGE_ROOT } from "../catalog/paths.js";
import { describeFailure } from "./failure.js";

const FAILED = 1;
/** Also for a command line that makes no sense, since `judge` gives 1 to a solution that is not accepted. */
const COULD_NOT_JUDGE = 2;

/** Each command is imported only when it is run: the chat libraries and the database are slow to load. */
async function run(command: () => Promise<number>, failure = FAILED): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    process.stderr.write(`${describeFailure(error)}\n`);
    process.exitCode = failure;
  }
}

function parseTimes(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 999.");
  return Number(text);
}

const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as {
  version: string;
};

const program = new Command("whetstone")
  .description("A daily coding challenge for Discord, Slack and the terminal.")
  .version(version)
  .showHelpAfterError("(add --help to see what is accepted)")
  .addHelpText("after", "\nSettings come from the environment or .env; see .env.example.")
  .exitOverride();

program
  .command("start")
  .description("serve each platform that has tokens; with none, open the terminal chat")
  .option("--setup", "first install missing system packages, as `whetstone setup` does")
  .action((options: { setup?: boolean }) =>
    run(async () => (await import("./commands/start.js")).start(options)),
  );

program
  .command("chat")
  .description("play in the terminal, or read commands from a pipe")
  .option("--user <name>", "the name to play under (default: your login name)")
  .action((options: { user?: string }) =>
    run(async () => (await import("./commands/chat.js")).chat(options)),
  );

program
  .command("judge")
  .description("judge one file; exits 0 if accepted, 1 on another verdict, 2 if it could not judge")
  .argument("<id>", "a challenge, as shown by `whetstone list`")
  .argument("<file>", "the solution")
  .option("--json", "print the verdict as JSON")
  .option("--language <name>", "where neither the file's name nor its code makes it plain")
  .action((id: string, file: string, options: { json?: boolean; language?: string }) =>
    run(async () => (await import("./commands/judge.js")).judge(id, file, options), COULD_NOT_JUDGE),
  );

program
  .command("run")
  .description("run one file on your own input, or else on the visible tests; exits as `judge` does")
  .argument("<id>", "a challenge, as shown by `whetstone list`")
  .argument("<file>", "the code")
  .option("--input <file>", "its standard input; - takes this command's own")
  .option("--json", "print the result as JSON")
  .option("--language <name>", "where neither the file's name nor its code makes it plain")
  .action((id: string, file: string, options: { input?: string; json?: boolean; language?: string }) =>
    run(async () => (await import("./commands/run.js")).runFile(id, file, options), COULD_NOT_JUDGE),
  );

program
  .command("list")
  .description("list the challenges")
  .option("--json", "print them as JSON")
  .action((options: { json?: boolean }) =>
    run(async () => (await import("./commands/list.js")).list(options)),
  );

program
  .command("check")
  .description("prove challenges: right solutions pass, wrong ones fail as marked, and the starter fails")
  .argument("[id...]", "the challenges (default: all)")
  .option("--repeat <times>", "judge each solution this often, to find flaky verdicts", parseTimes, 1)
  .option("--mutants", "make small edits to an accepted solution, and list those that no test catches")
  .option("--language <name>", "check and mutate only the solutions in this language")
  .action((ids: string[], options: { repeat: number; mutants?: boolean; language?: string }) =>
    run(async () => (await import("./commands/check.js")).check(ids, options)),
  );

program
  .command("new")
  .description("write a small working challenge into the data folder, to make your own")
  .argument("<id>", "lower-case letters, digits and dashes")
  .option(
    "--language <name>",
    "unit tests for this language, in place of input/output cases for every language",
  )
  .action((id: string, options: { language?: string }) =>
    run(async () => (await import("./commands/new.js")).newChallenge(id, options)),
  );

program
  .command("import")
  .description("import an Exercism track, type-challenges or a contest's problem packages")
  .argument("<source>", "a git URL or a local checkout")
  .option("--only <names>", "only these, separated by commas")
  .action((source: string, options: { only?: string }) =>
    run(async () => (await import("./commands/import.js")).importFrom(source, options)),
  );

program
  .command("worker")
  .description("judge from the queue in PostgreSQL; needs no chat tokens")
  .action(() => run(async () => (await import("./commands/worker.js")).worker()));

program
  .command("backup")
  .description("write all data and your own challenges to one file, while the bot runs")
  .argument("<file>")
  .action((file: string) => run(async () => (await import("./commands/backup.js")).backup(file)));

program
  .command("restore")
  .description("load a backup into the database in DATABASE_URL, SQLite or PostgreSQL")
  .argument("<file>")
  .option("--force", "replace the data that is there")
  .action((file: string, options: { force?: boolean }) =>
    run(async () => (await import("./commands/restore.js")).restore(file, options)),
  );

program
  .command("doctor")
  .description("check the sandbox, toolchains, database and tokens, and name the cure for each fault")
  .action(() => run(async () => (await import("./commands/doctor.js")).doctor()));

program
  .command("slack-manifest")
  .description("print the manifest to paste into Slack, with WHETSTONE_SLACK_PREFIX applied")
  .action(() => run(async () => (await import("./commands/slack-manifest.js")).printSlackManifest()));

program
  .command("setup")
  .description("install missing system packages and prepare the runners")
  .option("--quiet", "say nothing when there is nothing to do")
  .action((options: { quiet?: boolean }) =>
    run(async () => (await import("./commands/setup.js")).setup(options)),
  );

// Libraries' notices to their own developers would land in the terminal chat, and among the JSON logs.
process.noDeprecation = true;

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_JUDGE;
}

// A chat library may keep a timer after it has been stopped, so leave as soon as the output is out.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
