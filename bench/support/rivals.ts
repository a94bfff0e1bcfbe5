// The stock commands, and the floor: the bare compiler and test process. They run only the benchmark's tasks.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { workFolder } from "./processes.js";
import { SOLUTIONS, TESTS, writeFiles } from "./subject.js";

const say = async (command) => (await execa(command, { shell: true })).stdout;

/** Real binaries, never shims. */
export const STOCK = {
  async go() {
    const go = `${await say("go env GOROOT")}/bin/go`;
    return { stock: `${go} test -race .`, sequential: `${go} test .` };
  },
  python: async () => ({ stock: `PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 ${await realPython()} -m pytest -q` }),
  async rust() {
    const stock = `PATH=${await say("rustc --print sysroot")}/bin:$PATH cargo test --offline -- --include-ignored`;
    return { stock, "stock in a clean target folder": `CARGO_TARGET_DIR=target-$$ ${stock}` };
  },
  async typescript(folder) {
    symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"));
    return {
      stock: `node ${await (oldCompiler ??= installOldCompiler())} && node node_modules/vitest/vitest.mjs run`,
    };
  },
};

const realPython = () => say('python3 -c "import sys; print(sys.executable)"');

let oldCompiler;
async function installOldCompiler() {
  const folder = workFolder();
  await execa("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", "typescript@5.9"]);
  return `${folder}/node_modules/typescript/bin/tsc`;
}

export const tsconfig = (file, more) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      lib: ["es2023"],
      skipLibCheck: true,
      types: [],
      ...more,
    },
    files: [file],
  });

/** For our own task in each language: the solution's file, the other files, and the floor. */
const SET_UPS = {
  async go() {
    const tools = await say("go env GOTOOLDIR");
    const listed = "{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}";
    const tests = [0, 1, 2, 3, 4].map((n) => `{Name: "${n}", F: solution.TestSum${n}}`).join(",");
    return {
      solution: "solution.go",
      files: {
        "go.mod": "module solution\n\ngo 1.22\n",
        "sum_test.go": TESTS.go,
        importcfg: `${await say(`go list -race -trimpath -export -deps -f '${listed}' testing runtime/race`)}\npackagefile solution=solution.a\n`,
        "_floor/main.go": `package main\nimport ("solution"; "testing")\nfunc main() { testing.Main(nil, []testing.InternalTest{${tests}}, nil, nil) }\n`,
      },
      floor: [
        `${tools}/compile -race -pack -importcfg importcfg -p solution -o solution.a solution.go sum_test.go`,
        `${tools}/compile -race -pack -importcfg importcfg -p main -o main.a _floor/main.go`,
        `${tools}/link -race -linkmode=internal -s -w -importcfg importcfg -o program main.a`,
        "./program",
      ].join(" && "),
    };
  },
  async python() {
    return {
      solution: "solution.py",
      files: { "sum_test.py": TESTS.python },
      floor: `${await realPython()} -S -B -m unittest sum_test`,
    };
  },
  async rust() {
    const root = await say("rustc --print sysroot");
    const libraries = await say("rustc --print target-libdir");
    return {
      solution: "src/lib.rs",
      files: {
        "Cargo.toml":
          '[package]\nname = "solution"\nedition = "2021"\n[lib]\ndoctest = false\ntest = false\n',
        "tests/sum.rs": TESTS.rust,
        "floor.rs": `#[path = "src/lib.rs"] mod solution;\n${TESTS.rust}`,
      },
      floor: `${root}/bin/rustc --edition 2021 --test -C debuginfo=0 -C strip=debuginfo -C prefer-dynamic floor.rs && LD_LIBRARY_PATH=${libraries} ./floor`,
    };
  },
  typescript() {
    const runner =
      "const it = (_: string, body: () => void) => body(), expect = (a: unknown) => ({ toBe(b: unknown) { if (a !== b) throw a; } });";
    return {
      solution: "solution.ts",
      files: {
        "package.json": '{ "type": "module" }',
        "sum.test.ts": TESTS.typescript.replace("@jest/globals", "vitest"),
        "floor.ts": TESTS.typescript.replace(/.*/, runner),
        "tsconfig.json": tsconfig("sum.test.ts", { noEmit: true, types: ["node"] }),
        "floor.json": tsconfig("floor.ts", { outDir: "out" }),
      },
      floor: `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc -p floor.json && node out/floor.js`,
    };
  },
};

let variant = 0;
/** Never the same twice, so that no cache can answer. */
export const freshNumber = () => `${Date.now() % 1e6}${++variant}`;
export const freshSolution = (language) => SOLUTIONS[language](freshNumber());

/** Our own task in a folder of its own, with the commands that test it there. */
export async function ownTask(language) {
  const cwd = workFolder();
  const { solution, files, floor } = await SET_UPS[language]();
  writeFiles(cwd, files);
  const commands = { ...(await STOCK[language](cwd)), floor };
  return { challenge: "sum", cwd, solution, commands, fresh: () => freshSolution(language) };
}

/** Times one of a task's commands on a fresh solution, in milliseconds. Its caches stay as the last run left them. */
export async function timeCommand({ cwd, solution, commands, fresh }, which) {
  writeFiles(cwd, { [solution]: fresh() });
  const began = performance.now();
  // Go's race runtime otherwise sleeps for a second at exit, which would flatter the judge.
  await execa(commands[which], { cwd, shell: true, env: { GORACE: "atexit_sleep_ms=0" } });
  return performance.now() - began;
}

/** Gives a function that times "stock" or "floor" on our own task. */
export async function rivalsOf(language) {
  const task = await ownTask(language);
  return (which) => timeCommand(task, which);
}
