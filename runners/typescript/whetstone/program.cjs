// Loaded before a solution that runs as a program. It starts once for each case, so it loads little.
const { createRequire } = require("node:module");
const { writeSync } = require("node:fs");

// Solutions are modules, but may be written in the manner of CommonJS.
globalThis.require = createRequire("/runner/work/out/solution.js");
globalThis.require.main = globalThis.module = { exports: {} };
// Otherwise `process.exit` drops output that the pipe had no room for.
process.stdout._handle?.setBlocking?.(true);

process.on("uncaughtExceptionMonitor", (error) => {
  const { faultOf } = require("./faults.js");
  writeSync(3, `${JSON.stringify({ event: "fail", fault: faultOf(error) })}\n`);
});
