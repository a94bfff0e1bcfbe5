// The stock commands, and the floor: the bare compiler and test process. They run only the benchmark's own task.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { workFolder } from "./processes.js";
import { SOLUTIONS, TESTS, writeFiles } from "./subject.js";

const say = async (command) => (await execa(command, { shell: true })).stdout;

/** For each language: the solution's file, the other files, and the two commands. Real binaries, never shims. */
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
      stock: "go test -race -trimpath .",
      floor: [
        `${tools}/compile -race -pack -importcfg importcfg -p solution -o solution.a solution.go sum_test.go`,
        `${tools}/compile -race -pack -importcfg importcfg -p main -o main.a _floor/main.go`,
        `${tools}/link -race -linkmode=internal -s -w -importcfg importcfg -o program main.a`,
        "./program",
      ].join(" && "),
    };
  },
  async python() {
    const python = await say('python3 -c "import sys; print(sys.executable)"');
    return {
      solution: "solution.py",
      files: { "sum_test.py": TESTS.python },
      stock: `PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 ${python} -m pytest -q`,
      floor: `${python} -S -B -m unittest sum_test`,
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
      beforeStock: "rm -rf target",
      stock: `PATH=${root}/bin:$PATH cargo test --offline`,
      floor: `${root}/bin/rustc --edition 2021 --test -C debuginfo=0 -C prefer-dynamic floor.rs && LD_LIBRARY_PATH=${libraries} ./floor`,
    };
  },
  async typescript(folder) {
    const old = workFolder();
    await execa("npm", ["install", "--prefix", old, "--no-audit", "--no-fund", "typescript@5.9"]);
    symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"));
    const config = (file, more) =>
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
    const runner =
      "const it = (_: string, body: () => void) => body(), expect = (a: unknown) => ({ toBe(b: unknown) { if (a !== b) throw a; } });";
    return {
      solution: "solution.ts",
      files: {
        "package.json": '{ "type": "module" }',
        "sum.test.ts": TESTS.typescript.replace("@jest/globals", "vitest"),
        "floor.ts": TESTS.typescript.replace(/.*/, runner),
        "tsconfig.json": config("sum.test.ts", { noEmit: true, types: ["node"] }),
        "floor.json": config("floor.ts", { outDir: "out" }),
      },
      stock: `node ${old}/node_modules/typescript/bin/tsc && node node_modules/vitest/vitest.mjs run`,
      floor: `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc -p floor.json && node out/floor.js`,
    };
  },
};

let variant = 0;
/** Never the same twice, so that no cache can answer. */
export const freshSolution = (language) => SOLUTIONS[language](`${Date.now() % 1e6}${++variant}`);

/** Gives a function that times "stock" or "floor" on a fresh solution, in milliseconds. */
export async function rivalsOf(language) {
  const cwd = workFolder();
  const setUp = await SET_UPS[language](cwd);
  writeFiles(cwd, setUp.files);
  // Go's race runtime otherwise sleeps for a second at exit, which would flatter the judge.
  const options = { cwd, shell: true, env: { GORACE: "atexit_sleep_ms=0" } };
  return async (which) => {
    writeFiles(cwd, { [setUp.solution]: freshSolution(language) });
    if (which === "stock" && setUp.beforeStock) await execa(setUp.beforeStock, options);
    const began = performance.now();
    await execa(setUp[which], options);
    return performance.now() - began;
  };
}
