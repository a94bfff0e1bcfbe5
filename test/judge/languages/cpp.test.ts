import { expect, test } from "vitest";
import { detectLanguage } from "../../../src/chat/paste/detect.js";
import { repairCode } from "../../../src/chat/paste/repair.js";
import { parseLanguage } from "../../../src/game/language.js";
import { mayUsePrecompiled } from "../../../src/judge/languages/cpp/precompiled.js";
import { PROGRAMS } from "../habits/cpp-programs.js";
import { languageContract } from "./contract.js";
import { BOUNDED } from "./gcc-programs.js";

languageContract("cpp", BOUNDED);

test.each(Object.entries(PROGRAMS))("%s is C++", (_, code) => {
  expect(detectLanguage(code)).toBe("cpp");
});

test.each(["C++", "cc", "cxx", "cpp"])("%s names C++", (tag) => {
  expect(parseLanguage(tag)).toBe("cpp");
});

test("repair leaves raw strings and grouped digits alone", async () => {
  const kept = `int n = 1'000; auto s = R"x(" “a” )x";`;
  expect((await repairCode("cpp", `${kept} cout << “b”;`)).source).toBe(`${kept} cout << "b";`);
});

test.each([
  ["", true],
  ["\uFEFF// by me\r\n/* a\n * b \\ */\n", true],
  ["#include <iostream>\n#define _CRT_SECURE_NO_WARNINGS\n", true],
  ["#define int long long\n", false],
  ["#define _GLIBCXX_DEBUG\n", false],
  [`#pragma GCC target("avx2")\n`, false],
  ["#ifdef LOCAL\n", false],
  ["int y1;\n", false],
  ["// ", false],
  ["// goes on \\\n", false],
  ["/*\n", false],
  ["/* */ #define abs(x) x /* */\n", false],
])("whether the precompiled header may stand for an include after %j: %s", (before, expected) => {
  expect(mayUsePrecompiled(`${before}#include <bits/stdc++.h>\n`)).toBe(expected);
});
