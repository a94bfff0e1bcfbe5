import { join } from "node:path";
import type { ChallengeLimits } from "../../../catalog/manifest.js";
import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import { COMPILE_CAPS, runCaps } from "../../sandbox/caps.js";
import { parseReport } from "../report.js";
import type { Step } from "../../sandbox/sandbox.js";
import { outputLines, probeToolchain } from "../../sandbox/toolchain.js";
import { childrenOfKind, descendants, fieldText, linesOf, type Node } from "../../source/syntax.js";
import { type FoundTest, type LanguageSupport, type Program, readableName } from "../language.js";
import { CRASH_REPORT, ERROR_NAMES, explainCrash, explainThreadCrash } from "./messages.js";
import { lexicon } from "./lexicon.js";
import { mutations } from "./mutations.js";
import { findUses } from "./uses.js";

const PYTHON = ["/toolchain/bin/python3", "-I", "-S", "-B", "-X", "utf8"];
const CHECK = [...PYTHON, "/runner/check.py"];
const DESCRIBE_ITSELF = `import os, sys
print(sys.version.split()[0], os.path.realpath(sys._base_executable), sys.base_prefix, sys.platlibdir, sep="\\n")`;

export const support: LanguageSupport = {
  lexicon,
  mutations,
  fastReading: "read with sys.stdin.read() and print once",

  async findToolchain(cacheDir) {
    const [version, binary, prefix = "", platformLib = "lib"] = await probeToolchain(
      {
        label: "Python",
        program: "python3",
        ask: (program) => outputLines(program, "-I", "-c", DESCRIBE_ITSELF),
        minimum: "3.10",
        cure: "install Python 3.10 or later",
      },
      cacheDir,
    );
    const libraries = ["lib", platformLib].map((name) => [name, join(prefix, name)] as const);
    const standard = `python${version.split(".").slice(0, 2).join(".")}`;
    return {
      version,
      mounts: { "bin/python3": binary, ...Object.fromEntries(libraries) },
      hidden: libraries.flatMap(([, path]) => [
        join(path, standard, "site-packages"),
        join(path, "python3/dist-packages"),
      ]),
      env: { PYTHON: binary },
    };
  },

  findTests: (tree) =>
    descendants(tree, "class_definition").flatMap((owner) => {
      const members = childrenOfKind(owner.field("body"), "function_definition", "decorated_definition");
      return members.filter((member) => !isSkipped(member)).flatMap((member) => testOf(owner, member));
    }),

  findUses,
  buildsFromText: true,
  firstStep: (limits, judgedBy) =>
    judgedBy === "tests" ? firstStep(limits) : { command: CHECK, caps: COMPILE_CAPS },

  async runTests({ container, source, suite, limits, settings, key }) {
    const tests = suite.tests.map(({ id, file, hidden }) => ({ id, file, hidden }));
    container.write({ "solution.py": source });
    const result = await container.run(
      firstStep(limits),
      JSON.stringify({ key, tests, module: settings.module ?? "solution", files: suite.files }),
    );
    const events = parseReport(result.report, key);
    const invalid = events.filter((event) => event.event === "invalid");
    if (invalid.length > 0) throw new BuildFailure(invalid);
    return { result, events };
  },

  async buildProgram({ container, source, limits }) {
    container.write({ "solution.py": source });
    const result = await runCompiler(container, CHECK, { input: "\n" });
    const invalid = parseReport(result.report, "").filter((event) => event.event === "invalid");
    if (invalid.length > 0) throw new BuildFailure(invalid);
    if (result.exitCode !== 0) throw compilerFault("Python's compiler", result);
    return { ...interpreter("/runner/program.py", limits), startMs: 13 };
  },

  buildChecker({ container, source }) {
    container.write({ "checker.py": source });
    return Promise.resolve({
      command: ["/toolchain/bin/python3", "-E", "-s", "-B", "-X", "utf8", "checker.py"],
    });
  },

  explainCrash,
  explainThreadCrash,
  crashReport: CRASH_REPORT,
  errorNames: ERROR_NAMES,
};

function firstStep(limits: ChallengeLimits): Step {
  return { ...interpreter("/runner/main.py", limits), caps: runCaps(limits) };
}

function interpreter(script: string, { memoryMiB }: ChallengeLimits): Program {
  // The sandbox has no list of users in which getpass could find a name.
  const env = { MEMORY_MIB: String(memoryMiB), USER: "player" };
  return { command: [...PYTHON, script], env, deepStack: true };
}

function isSkipped(member: Node): boolean {
  return childrenOfKind(member, "decorator").some((decorator) =>
    /^@(unittest\.)?skip\(/.test(decorator.text()),
  );
}

function testOf(owner: Node, member: Node): FoundTest[] {
  const method = member.field("definition") ?? member;
  const name = fieldText(method, "name");
  if (!name.startsWith("test")) return [];
  const docstring = childrenOfKind(method.field("body")?.child(0), "string")[0];
  return [
    {
      id: `${fieldText(owner, "name")}.${name}`,
      name: readableName(name),
      description: childrenOfKind(docstring, "string_content")[0]?.text().trim().replace(/\s+/g, " "),
      lines: linesOf(member),
    },
  ];
}
