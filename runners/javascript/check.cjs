// Compiles the program on standard input without running it. Prints the form that it fits, or its syntax error.
const { readFileSync, writeFileSync } = require("node:fs");
const vm = require("node:vm");

const source = readFileSync(0, "utf8");
const filename = "solution";
/** V8's words for `import`, `export`, `await` and a `const require` in CommonJS. */
const MODULE_SYNTAX =
  /outside a module|token 'export'|await is only valid|reserved word|^Identifier '(module|exports|require|__filename|__dirname)'/;

const FORMS = {
  // First, because to CommonJS `await (x)` is a call.
  async() {
    if (!/\bawait\b/.test(source)) throw new Error("Nothing is awaited.");
    (async () => {}).constructor(source);
  },
  commonjs: () =>
    vm.compileFunction(source, ["exports", "require", "module", "__filename", "__dirname"], { filename }),
  module: () => new vm.SourceTextModule(source),
};

/** Node puts the place, the line's text and a row of carets above the error. */
function diagnosticIn(text) {
  const [, line, indent] = /^\S*solution\S*:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(text) ?? [];
  const [message = "The code cannot be parsed."] = text.match(/^(Syntax|Range)Error: .*/gm)?.slice(-1) ?? [];
  return { line: line && Number(line), column: indent?.length + 1 || undefined, message };
}

/** The error of a module tells its place only to `node --check`. */
function moduleDiagnostic() {
  writeFileSync("solution.mjs", source);
  const { spawnSync } = require("node:child_process");
  return diagnosticIn(spawnSync(process.execPath, ["--check", "solution.mjs"]).stderr.toString());
}

function check() {
  const errors = {};
  for (const [form, compile] of Object.entries(FORMS)) {
    try {
      compile();
      return { form };
    } catch (error) {
      errors[form] = error;
    }
  }
  // An `await` among a call's arguments is reported as a missing bracket.
  const isModule = MODULE_SYNTAX.test(errors.commonjs.message) || /\bawait\b/.test(source);
  const plain = diagnosticIn(errors.commonjs.stack);
  const other = isModule ? moduleDiagnostic() : plain;
  // The reading that got further is the one that was meant.
  return { error: other.line >= plain.line ? other : plain };
}

// Not console.log, whose streams take longer to load than the check takes.
writeFileSync(1, JSON.stringify(check()));
