// Brings a checkout to the point where it runs, doing only what is out of date. It runs before any package
// is installed, so it uses Node alone. With --build it stops once dist/ is current. --no-runners leaves the
// last step to `whetstone start --setup`, which opens the chat first.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const EXECUTABLE = "dist/cli/main.js";
const GENERATED = "src/store/generated";
const PROGRESS_EVERY_MS = 15_000;

/** @param {string} line */
const say = (line) => void process.stderr.write(`${line}\n`);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  say(message);
  process.exit(1);
}

/**
 * Runs a step, showing that it is alive. Its own output matters only if it fails.
 * @param {{ title: string, command: string[], cure: string, env?: Record<string, string> }} step
 */
async function run({ title, command: [file, ...args], cure, env }) {
  const began = Date.now();
  const seconds = () => Math.round((Date.now() - began) / 1000);
  say(`${title}…`);
  const child = spawn(file, args, { stdio: ["ignore", "pipe", "pipe"], env: { ...process.env, ...env } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  child.on("error", (error) => (output += error.message));
  const timer = setInterval(() => say(`  still working (${seconds()} s)`), PROGRESS_EVERY_MS);
  const status = await new Promise((resolve) => child.on("close", resolve));
  clearInterval(timer);
  if (status !== 0) throw new Error(`${output.trimEnd().split("\n").slice(-40).join("\n")}\n\n${cure}`);
}

/**
 * Says at once why a step failed, but lets the others finish: their work is kept, and none is left running.
 * @param {Promise<void>[]} steps
 */
async function together(...steps) {
  let failed = false;
  const tell = (/** @type {Error} */ error) => {
    failed = true;
    say(error.message);
  };
  await Promise.all(steps.map((step) => step.catch(tell)));
  if (failed) process.exit(1);
}

/** npm keeps a lockfile of what it installed. Optional packages may be for other systems. */
function packagesMatchLockfile() {
  const installedLock = "node_modules/.package-lock.json";
  if (!existsSync(installedLock)) return false;
  const installed = JSON.parse(readFileSync(installedLock, "utf8")).packages;
  const wanted = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;
  return Object.entries(wanted).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : path === "" || optional,
  );
}

async function installPackages() {
  if (packagesMatchLockfile()) return;
  // Unlike `npm ci` this keeps what is there, and so spares compiling SQLite again.
  await run({
    title: "Installing packages",
    command: ["npm", "install", "--no-save", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"],
    env: { npm_config_dry_run: "false" },
    cure: "The packages could not be installed; check the connection to the npm registry, and try again.",
  });
}

/** Also false after a change of Node version, which needs a new binary. */
function sqliteLoads() {
  try {
    const Database = createRequire(import.meta.url)("better-sqlite3");
    new Database(":memory:").close();
    return true;
  } catch {
    return false;
  }
}

async function buildSqlite() {
  if (sqliteLoads()) return;
  // Node's own headers, where it ships them, save a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, "include/node/node.h")) ? { npm_config_nodedir: prefix } : {};
  await run({
    title: "Building SQLite (once; about two minutes if there is no prebuilt binary)",
    command: ["npm", "rebuild", "better-sqlite3", "--ignore-scripts=false"],
    env: { JOBS: "max", ...headers },
    cure: "SQLite could not be built; install python3, make and a C++ compiler (g++), and try again.",
  });
}

/** @param {string[]} paths Files, or folders to take whole. */
function fingerprint(paths) {
  const hash = createHash("sha256");
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => join(path, name))
      : path,
  );
  for (const file of files.filter((path) => statSync(path).isFile()).toSorted()) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * Makes a folder afresh unless it was made from these very inputs.
 * @param {string} folder
 * @param {string[]} inputs
 * @param {Parameters<typeof run>[0]} step
 */
async function make(folder, inputs, step) {
  const stamp = join(folder, ".made-from");
  const wanted = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  rmSync(folder, { recursive: true, force: true });
  await run(step);
  mkdirSync(folder, { recursive: true });
  writeFileSync(stamp, wanted);
}

async function build() {
  await make(GENERATED, ["prisma", "scripts", "package-lock.json"], {
    title: "Generating the database client",
    command: [process.execPath, "scripts/generate-client.js"],
    cure: "The database client could not be generated; the cause is above.",
  });
  await make("dist", ["src", "tsconfig.json", "scripts/bundle.js", "package-lock.json"], {
    title: "Compiling Whetstone",
    command: [process.execPath, "scripts/bundle.js"],
    // esbuild is a Go program, and is quicker when it collects less garbage.
    env: { GOGC: "400" },
    cure: "Whetstone could not be compiled; the errors are above.",
  });
  chmodSync(EXECUTABLE, 0o755);
}

/** A pipe's lines are meant for the chat that follows, so only a keyboard is passed on. */
function prepareJudge() {
  const stdin = process.stdin.isTTY ? "inherit" : "ignore";
  const child = spawn(process.execPath, [EXECUTABLE, "setup", "--quiet"], { stdio: [stdin, 2, 2] });
  child.on("exit", (status) => process.exit(status ?? 1));
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Whetstone needs Node 20.19 or later, and this is ${process.version}.`);
}
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await together(installPackages());
if (process.argv.includes("--build")) {
  await together(build());
} else {
  // SQLite is one long compilation, which leaves the other cores free.
  await together(buildSqlite(), build());
  if (!process.argv.includes("--no-runners")) prepareJudge();
}
