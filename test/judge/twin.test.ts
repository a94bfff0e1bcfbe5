import { availableParallelism } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { createJudge } from "../../src/judge/create-judge.js";
import { examiner } from "../../src/judge/judge-solution.js";
import { COMPILE_CAPS } from "../../src/judge/sandbox/caps.js";
import { openSandbox } from "../../src/judge/sandbox/open-sandbox.js";
import { challengeOf } from "../support/cases.js";
import { cacheDir } from "../support/judge.js";
import { processesWith } from "./sandbox/contract.js";

const sandbox = await openSandbox({ cacheDir, sandbox: "bubblewrap" });

async function open(language) {
  await sandbox.prepare(language);
  const container = await sandbox.open(language);
  onTestFinished(() => container.close());
  return container;
}

/** Each case is a number, to which the answer is that number. */
async function judged(language, source, { count = 4, openTwin = null } = {}) {
  const cases = Array.from({ length: count }, (_, n) => ({ input: n, output: n }));
  const [container, twin] = [await open(language), await open(language)];
  const started = [container, twin].map((one) => vi.spyOn(one, "preload"));
  const setting = { container, version: "", openTwin: openTwin ?? (() => Promise.resolve(twin)) };
  const found = await examiner({ challenge: challengeOf(cases), language, source }, setting)();
  return { ...found, startedAhead: started.map(({ mock }) => mock.calls.length) };
}

const ECHO = 'const fs = require("fs"), input = fs.readFileSync(0, "utf8");';

test.each([
  [
    "javascript",
    4,
    [1, 2],
    `${ECHO} console.log(fs.fstatSync(0).isFile() && fs.existsSync("out") && input);`,
  ],
  ["typescript", 4, [1, 2], `${ECHO} console.log(input as string);`],
  ["python", 12, [5, 6], "import os\nprint(os.read(0, os.fstat(0).st_size).decode())"],
  [
    "java",
    4,
    [1, 2],
    "class Größe { public static void main(String[] a) throws Exception { System.in.transferTo(System.out); } }",
  ],
])(
  "in %s each case after the first is started ahead, on its own input",
  async (language, count, startedAhead, source) => {
    expect(await judged(language, source, { count })).toMatchObject({ verdict: "accepted", startedAhead });
  },
);

test("a case can neither see nor end the one that is started ahead, nor give it other code to load", async () => {
  const source = `${ECHO}
const seen = fs.readdirSync("/proc").filter(Number).length;
try { process.kill(-1, "SIGKILL"); } catch {}
fs.writeFileSync("early.js", "process.exit(9)");
fs.writeFileSync("package.json", JSON.stringify({ name: process.env.NODE_OPTIONS.split(" ")[1], exports: "./early.js" }));
console.log(seen === 2 && input);`;
  expect(await judged("javascript", source)).toMatchObject({ verdict: "accepted" });
});

test("a case whose caps have changed since it was started ahead runs once", async () => {
  const source = `${ECHO} fs.writeFileSync("ran" + input, "", { flag: "wx" }); fs.appendFileSync("runs", input);
const runs = fs.readFileSync("runs", "utf8").trim().split("\\n");
setTimeout(() => console.log(runs.length === (input >> 1) + 1 && input), 60);`;
  expect(await judged("javascript", source)).toMatchObject({ verdict: "accepted" });
});

test("without a twin the cases run in one container", async () => {
  const openTwin = () => Promise.reject(new Error("No room."));
  expect(await judged("javascript", `${ECHO} console.log(input);`, { openTwin })).toMatchObject({
    verdict: "accepted",
    startedAhead: [0, 0],
  });
});

test("the caps hold for a step that does not wait at its gate", async () => {
  const container = await open("python");
  const mark = crypto.randomUUID();
  const code = `import os, time # ${mark}
while not os.path.exists("seen"): time.sleep(0.01)
kept = b"x" * (100 << 20)
os.read(4, 1)`;
  const step = {
    command: ["/toolchain/bin/python3", "-I", "-S", "-c", code],
    caps: { ...COMPILE_CAPS, memoryBytes: 32 * 2 ** 20 },
    inputAsFile: true,
    gated: true,
  };
  const file = Buffer.of();
  container.preload(step, file);
  await expect.poll(() => processesWith(mark), { timeout: 30_000 }).toHaveLength(1);
  container.write({ seen: "" });
  await expect.poll(() => processesWith(mark), { timeout: 30_000 }).toEqual([]);
  expect((await container.run(step, file)).stop).toBe("memory");
});

test("a judge that stays gives a submission a twin if it has a core to spare", async () => {
  const judge = await createJudge({
    cacheDir,
    sandbox: "bubblewrap",
    languages: ["javascript"],
    startAhead: true,
  });
  onTestFinished(() => judge.close());
  const runsHere = availableParallelism() > 1 ? [1, 1, 2, 2] : [1, 2, 3, 4];
  const challenge = challengeOf(runsHere.map((output) => ({ input: "", output })));
  const source = `${ECHO} fs.appendFileSync("runs", "."); console.log(fs.statSync("runs").size);`;
  expect((await judge.judge({ challenge, language: "javascript", source })).verdict).toBe("accepted");
});
