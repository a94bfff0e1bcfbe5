import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test, vi } from "vitest";
import { PACKAGE_ROOT } from "../../../src/catalog/paths.js";
import { createJudge } from "../../../src/judge/create-judge.js";
import { diagnoseJudge } from "../../../src/judge/diagnose.js";
import { createBubblewrap } from "../../../src/judge/sandbox/bubblewrap.js";
import { openCache, prepareRunner } from "../../../src/judge/sandbox/runner-cache.js";
import { openSandbox } from "../../../src/judge/sandbox/open-sandbox.js";
import { DISK_MIB } from "../../../src/judge/sandbox/sandbox.js";
import { findProgram } from "../../../src/judge/sandbox/toolchain.js";
import { SUPPORT } from "../../../src/judge/languages/index.js";
import { COMPILE_CAPS } from "../../../src/judge/sandbox/caps.js";
import { cacheDir, catalog, realJudge, sample } from "../../support/judge.js";
import { scratch } from "../../support/scratch.js";
import { sandboxContract } from "./contract.js";

sandboxContract({ cacheDir, sandbox: "bubblewrap" });

function withPath(path) {
  const before = process.env.PATH;
  vi.stubEnv("PATH", path);
  onTestFinished(() => void vi.stubEnv("PATH", before));
}

/** Refuses what bubblewrap 0.6.1 does not know, in its words. */
const OLD_BWRAP = `#!/bin/sh
for word; do
  case $word in
    --size | --disable-userns | --assert-userns-disabled | --argv0 | --*overlay* | --level-prefix | --*bind-fd)
      echo "bwrap: Unknown option $word" >&2; exit 1 ;;
  esac
done
exec ${findProgram("bwrap")} "$@"`;

test("under bubblewrap 0.6.1 each container has a disk of its own, with the same cap", async () => {
  const bin = scratch({ bwrap: OLD_BWRAP });
  await execa("chmod", ["-R", "a+rX", bin]);
  withPath(`${bin}:${process.env.PATH}`);
  const sandbox = await openSandbox({ cacheDir, sandbox: "bubblewrap" });
  await sandbox.prepare("python");
  const [first, second] = await Promise.all([sandbox.open("python"), sandbox.open("python")]);
  for (const container of [first, second]) onTestFinished(() => container.close());
  const run = async (container, script) =>
    String((await container.run({ command: ["/bin/sh", "-c", script], caps: COMPILE_CAPS })).stdout);

  const fill = "head -c 200000000 /dev/urandom > /dev/shm/big; wc -c < big";
  expect(Number(await run(first, fill))).toBe(DISK_MIB * 2 ** 20);
  expect(await run(second, "ls -A; echo own > file; cat /tmp/file; touch /runner/x || echo read-only")).toBe(
    "own\nread-only\n",
  );
});

test.each(["this host's bubblewrap", "0.6.1"])(
  "an ordinary user can judge, and every cap holds, under %s",
  async (version) => {
    const home = scratch();
    chmodSync(home, 0o777);
    const stage = join(home, "stage");
    mkdirSync(stage);
    const asRoot = process.getuid() === 0;
    const [root, node] = asRoot ? [`${stage}/0`, `${stage}/1`] : [PACKAGE_ROOT, process.execPath];
    const launcher = join(
      await prepareRunner({ name: "launcher", version: process.arch }, { cacheDir }),
      "launcher",
    );
    const whetstone = `${root}/dist/cli/main.js`;
    const [file, ...drop] = asRoot
      ? [launcher, "60599", stage, PACKAGE_ROOT, process.execPath, "--", node]
      : [node];
    // With no other toolchain on the path, only TypeScript is prepared in this user's empty cache.
    const bin = join(home, "bin");
    mkdirSync(bin);
    if (version === "0.6.1") writeFileSync(join(bin, "bwrap"), OLD_BWRAP, { mode: 0o755 });
    else symlinkSync(findProgram("bwrap"), join(bin, "bwrap"));
    for (const name of "cc as ld flock sh dirname cp mkdir chmod mv".split(" ")) {
      symlinkSync(findProgram(name), join(bin, name));
    }
    const env = {
      HOME: home,
      PATH: bin,
      WHETSTONE_CACHE_DIR: `${home}/cache`,
      WHETSTONE_DATA_DIR: `${home}/data`,
      // The contract above sets one, and `doctor` would ask Discord about it.
      DISCORD_TOKEN: undefined,
    };
    const options = { env, cwd: home };

    expect(Number((await execa(file, [...drop, "-p", "process.getuid()"])).stdout)).toBeGreaterThan(0);
    const diagnosis = await execa(file, [...drop, whetstone, "doctor"], { ...options, reject: false });
    expect(diagnosis.stdout).toMatch(/Limits.*all hold/);
    const solution = `${root}/challenges/ts-form-builder/solutions/accepted/maps.ts`;
    const judged = await execa(
      file,
      [...drop, whetstone, "judge", "ts-form-builder", solution, "--json"],
      options,
    );
    expect(JSON.parse(judged.stdout).verdict).toBe("accepted");
  },
);

test("a private folder is covered even inside a toolchain's", async () => {
  const toolchain = scratch({ "public/file": "", "data/whetstone.db": "" });
  await execa("chmod", ["-R", "a+rX", toolchain]);
  const sandbox = await createBubblewrap({
    cacheDir,
    privatePaths: [join(toolchain, "data")],
    findToolchain: async () => ({
      ...(await SUPPORT.python.findToolchain(cacheDir)),
      mounts: { lib: toolchain },
    }),
  });
  await sandbox.prepare("python");
  const container = await sandbox.open("python");
  onTestFinished(() => container.close());
  const { stdout } = await container.run({
    command: ["/bin/sh", "-c", "echo /toolchain/lib/*/*"],
    caps: COMPILE_CAPS,
  });
  expect(stdout.toString()).toBe("/toolchain/lib/public/file\n");
});

test("without bubblewrap nothing is judged, and the cure is named", async () => {
  withPath(scratch());
  await expect(realJudge()).rejects.toThrow("needs bubblewrap: run `whetstone setup`");
});

test("a missing or old toolchain turns off its language alone, and names the cure", async () => {
  const bin = scratch({ go: "#!/bin/sh\necho go1.19.8; echo /nowhere" });
  for (const name of ["bwrap", "cc"]) symlinkSync(findProgram(name), join(bin, name));
  withPath(bin);
  const judge = await realJudge();
  expect(judge.problem("go")).toMatch(/version 1\.19\.8 is older than 1\.22: install Go/);
  expect(judge.problem("rust")).toMatch(/rustc is not on the PATH: install Rust/);
  expect(judge.problem("typescript")).toBeUndefined();
  const solution = {
    challenge: catalog.get("go-once"),
    language: "go",
    source: sample("go-once", "accepted/mutex.go"),
  };
  expect((await judge.judge(solution)).verdict).toBe("judge_error");
});

test("the doctor finds all in order here", async () => {
  const findings = await diagnoseJudge({ cacheDir, sandbox: "auto" });
  expect(findings.filter(({ ok }) => ok).map(({ name }) => name)).toEqual([
    "Sandbox",
    "Go",
    "Python",
    "Rust",
    "TypeScript",
    "JavaScript",
    "C++",
    "Java",
    "C",
    "Ruby",
    "Limits",
  ]);
});

test("libraries are built once, and judging leaves them as they are", async () => {
  const onProgress = vi.fn();
  await realJudge();
  const folders = readdirSync(cacheDir).filter((name) => /^(go|rust)-[0-9a-f]{12}$/.test(name));
  const snapshot = () =>
    folders.flatMap((folder) =>
      readdirSync(join(cacheDir, folder), { recursive: true }).map(
        (file) => statSync(join(cacheDir, folder, file)).mtimeMs,
      ),
    );
  const before = snapshot();
  const judge = await createJudge({ cacheDir, sandbox: "bubblewrap", onProgress });
  for (const [id, language, file] of [
    ["go-once", "go", "mutex.go"],
    ["rust-atomic-counter", "rust", "fetch-add.rs"],
  ]) {
    const { verdict } = await judge.judge({
      challenge: catalog.get(id),
      language,
      source: sample(id, `accepted/${file}`),
    });
    expect(verdict).toBe("accepted");
  }
  expect(onProgress).not.toHaveBeenCalled();
  expect(before.length).toBeGreaterThan(100);
  expect(snapshot()).toEqual(before);
});

test("a build that was killed is cleared at the next start, and a live one is not", async () => {
  const dead = execa("true");
  await dead;
  const cache = scratch({
    [`building-${dead.pid}-a/file`]: "",
    [`building-${process.pid}-b/file`]: "",
  });
  await openCache(cache);
  expect(existsSync(join(cache, `building-${dead.pid}-a`))).toBe(false);
  expect(existsSync(join(cache, `building-${process.pid}-b`))).toBe(true);
});
