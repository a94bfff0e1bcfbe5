// Loaded before the solution, in each of its threads and processes. It starts once for each case, so it loads little.
const { Module, createRequire } = require("node:module");

const { env } = process;
/** "program" or "tests" in the thread that the judge started, and nothing in those that the solution starts. */
const role = env.WHETSTONE_ROLE;
delete env.WHETSTONE_ROLE;
if (role) env.WHETSTONE_PID = String(process.pid);

// Solutions are modules, but may be written in the manner of CommonJS.
const filename = "/runner/work/out/solution.js";
const own = Object.assign(new Module(filename), { filename });
Object.assign(globalThis, {
  require: createRequire(filename),
  module: own,
  exports: own.exports,
  __filename: filename,
  __dirname: own.path,
});
// Under tests the solution is a library, and the guard around its `main` must say so.
if (role === "tests") own.parent = module;
globalThis.require.main = process.mainModule = role === "tests" ? module : own;

require("./newer-methods.cjs");

// The solution's own line can lie below a dozen frames of `console.log`.
Error.stackTraceLimit = 30;
// Unless these block, printing without end fills memory, and `process.exit` drops what the pipe had no room for.
if (role) for (const stream of [process.stdout, process.stderr]) stream._handle?.setBlocking?.(true);

// In another process descriptor 3 is not the judge's, and under tests the main thread reports for itself.
if (env.WHETSTONE_PID === String(process.pid) && role !== "tests") {
  require("./watch-errors.cjs").watchErrors(role === "program");
}

// Last, since this may have been started ahead: the gate gives a byte when the case's turn has come.
if (role === "program") {
  const { closeSync, readSync } = require("node:fs");
  const GATE = 4;
  if (readSync(GATE, Buffer.alloc(1)) === 0) process.exit();
  closeSync(GATE);
  process.chdir("/runner/work");
}
