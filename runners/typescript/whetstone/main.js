// Runs a challenge's tests and reports to the judge on descriptor 3.
import { readFileSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { faultOf } from "./faults.js";
import "./index.js";
import { findTest } from "./registry.js";

const { key, tests } = JSON.parse(readFileSync(0, "utf8"));
const [write, stringify, exit] = [writeSync, JSON.stringify, process.reallyExit.bind(process)];
const send = (event) => write(3, `\n${key}${stringify({ __proto__: null, ...event })}\n`);

// Solutions are modules, but may be written in the manner of CommonJS.
globalThis.require = createRequire("/runner/work/out/solution.js");
globalThis.module = { exports: {} };
// Unless these block, a loop that prints without end fills memory instead of reaching the output cap.
for (const stream of [process.stdout, process.stderr]) stream._handle?.setBlocking?.(true);

let interrupt;
process.on("uncaughtException", (error) => interrupt(faultOf(error)));
// Nothing is left that could settle the promise being waited for. The immediate keeps the loop alive.
process.on("beforeExit", () => setImmediate(() => interrupt({ kind: "deadlock" })));

/** Gives the fault, or undefined if there was none. */
async function attempt(work) {
  try {
    const interrupted = new Promise((resolve) => (interrupt = resolve));
    const finish = async () => {
      await work();
    };
    return await Promise.race([interrupted, finish()]);
  } catch (error) {
    return faultOf(error);
  }
}

async function runAll() {
  const failure = await attempt(() => import("/runner/work/out/entry.js"));
  if (failure)
    return send({ event: "fail", fault: { ...failure, kind: failure.kind.replace("assertion", "error") } });
  let marked = false;
  for (const { id, hidden } of tests) {
    if (hidden && !marked) for (const descriptor of [1, 2]) write(descriptor, "\0hidden\0");
    marked ||= hidden;
    send({ event: "start", id });
    const fault = await attempt(findTest(id));
    send(fault ? { event: "fail", id, fault } : { event: "pass", id });
  }
  send({ event: "done" });
}

await runAll();
exit(0);
