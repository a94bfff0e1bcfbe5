import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { BuildFailure, compilerFault, runCompiler } from "../../build-failure.js";
import { runCaps } from "../../caps.js";
import { parseReport } from "../../report.js";
import { outputLines, probeToolchain } from "../../sandbox/toolchain.js";
import type { LanguageSupport } from "../language.js";
import { explainCrash, NO_MAIN, parseDiagnostics, sortPanic } from "./messages.js";
import { findTests, testModules } from "./test-modules.js";
import { findUses } from "./uses.js";

const RUSTC = [
  ["/toolchain/bin/rustc", "--sysroot", "/toolchain", "--edition", "2021", "--error-format=json"],
  ["--cap-lints", "allow", "-C", "debuginfo=0", "-C", "prefer-dynamic", "-C", "codegen-units=1"],
].flat();

export const rust: LanguageSupport = {
  async findToolchain(cacheDir) {
    const [version, binary, sysroot = ""] = await probeToolchain(
      {
        label: "Rust",
        program: "rustc",
        async ask(program) {
          const [[version = ""], [sysroot = ""]] = await Promise.all([
            outputLines(program, "--version"),
            outputLines(program, "--print", "sysroot"),
          ]);
          return [version, join(sysroot, "bin/rustc"), sysroot];
        },
        minimum: "1.85",
        cure: "install Rust 1.85 or later from https://rustup.rs",
      },
      cacheDir,
    );
    return { version, mounts: { "bin/rustc": binary, lib: join(sysroot, "lib") }, env: { RUSTC: binary } };
  },

  findTests,
  findUses,

  // The tests are a child module of the solution, which lets them see private items and unexported macros.
  async runTests({ container, source, suite, limits, key }) {
    // The solution is compiled while the tests are on disk, and must not be able to name them to include_str!.
    const folder = `t${randomBytes(12).toString("hex")}`;
    const body = source.replace(/^#!(?!\s*\[)/, "//");
    container.write({ "solution.rs": `${NO_MAIN}${body}\nmod ${folder};\n`, ...testModules(folder, suite) });
    const harness = ["--extern", "whetstone=/runner/libwhetstone.rlib"];
    const built = await runCompiler(container, [...RUSTC, ...harness, "-o", "program", "solution.rs"]);
    if (built.exitCode !== 0) {
      const diagnostics = parseDiagnostics(built.stderr.toString(), source, folder);
      throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("rustc", built);
    }
    container.remove(folder);

    const step = { command: ["./program"], env: { LD_LIBRARY_PATH: "/runner" }, caps: runCaps(limits) };
    const result = await container.run(step, key);
    const events = parseReport(result.report, key);
    return {
      result,
      events: events.map((e) => (e.event === "fail" ? { ...e, fault: sortPanic(e.fault, folder) } : e)),
    };
  },

  explainCrash,
};
