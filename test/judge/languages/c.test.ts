import { expect, test } from "vitest";
import { detectLanguage, languageOfCode } from "../../../src/chat/paste/detect.js";
import { repairCode } from "../../../src/chat/paste/repair.js";
import { LANGUAGES } from "../../../src/game/language.js";
import { PROGRAMS } from "../habits/c-programs.js";
import { languageContract } from "./contract.js";
import { BOUNDED } from "./gcc-programs.js";

languageContract("c", BOUNDED);

test.each(Object.entries(PROGRAMS).filter(([, code]) => code.includes("#include")))("%s is C", (_, code) => {
  expect(detectLanguage(code)).toBe("c");
});

test("C++ in a comment or a string is not C++", () => {
  expect(detectLanguage(`#include <stdio.h>\n// like std::sort\nint main() { puts("class A {"); }`)).toBe(
    "c",
  );
});

test("a C tag on C++ code means C++, and a C++ tag on C code stays", () => {
  expect(languageOfCode({ code: "#include <iostream>\nint main() {}", language: "c" }, LANGUAGES)).toBe(
    "cpp",
  );
  expect(languageOfCode({ code: "#include <stdio.h>\nint main() {}", language: "cpp" }, LANGUAGES)).toBe(
    "cpp",
  );
});

test("curly quotes are straightened in code and kept in literals", async () => {
  const { source } = await repairCode("c", `int main() { printf(“%c”, ‘a’); puts("it’s"); }`);
  expect(source).toBe(`int main() { printf("%c", 'a'); puts("it’s"); }`);
});

test.each([
  ["bool seen[9];", "cpp"],
  ["#include <stdbool.h>\nbool seen[9];", "c"],
  ["struct P { int x; };\nP all[9];", "cpp"],
  ["struct P { int x; };\nstruct P all[9];", "c"],
  ["typedef struct P { int x; } P;\nP all[9];", "c"],
  ["const int N = 9;\nint all[N];", "cpp"],
  ["const int N = 9;\nvoid f() {\nint all[N];\n}", "c"],
  ["void twice(int &x) { x *= 2; }", "cpp"],
])("with C's headers, %j is %s", (code, language) => {
  expect(detectLanguage(`#include <stdio.h>\n${code}\nint main() {}`)).toBe(language);
});
