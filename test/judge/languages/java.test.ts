import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { generalSample } from "../../../src/catalog/general-samples.js";
import { detectLanguage } from "../../../src/chat/paste/detect.js";
import { repairCode } from "../../../src/chat/paste/repair.js";
import { languageOfFile, parseLanguage } from "../../../src/game/language.js";
import { findToolchain } from "../../../src/judge/languages/java/toolchain.js";
import { scratch } from "../../support/scratch.js";
import { languageContract } from "./contract.js";

const main = (body) =>
  `import java.nio.file.*;\nclass A { public static void main(String[] args) throws Exception { ${body} } }`;
const attempt = (action) =>
  main(`String line = new java.util.Scanner(System.in).nextLine();
try { ${action}; System.out.print("allowed"); } catch (java.io.IOException e) { System.out.print("refused"); }`);

languageContract("java", {
  spin: main("long end = System.nanoTime() + 10_000_000_000L; while (System.nanoTime() < end);"),
  sleep: main("Thread.sleep(10_000);"),
  hog: main("System.out.print(new byte[1024][1 << 20].length);"),
  flood: main('for (int i = 0; i < 200; i++) System.out.print("x".repeat(100_000));'),
  many: main(`int n = 0;
try { for (; n < 300; n++) new Thread(() -> java.util.concurrent.locks.LockSupport.parkNanos(10_000_000_000L)).start(); }
catch (OutOfMemoryError full) {}
System.out.print(n); Runtime.getRuntime().halt(0);`),
  connect: attempt('new java.net.Socket("127.0.0.1", Integer.parseInt(line)).close()'),
  read: attempt("Files.readAllBytes(Path.of(line))"),
  write: attempt('Files.writeString(Path.of(line), "x")'),
  environment: main("System.out.print(System.getenv());"),
});

test("Java is known by its tag and its extension", () => {
  expect([parseLanguage("Java"), languageOfFile("Solution.java")]).toEqual(["java", "java"]);
});

test.each([
  generalSample("java", "starter"),
  "class A{public static void main(String[]a){System.out.println(6);}}",
  "package a.b;\ninterface Main {\n  static void main(String[] args) {\n    System.out.println(6);\n  }\n}",
  "import java.util.*;\nclass A\n{\n  static int n;\n  static long f(int x)\n  {\n    return x;\n  }\n  public static void main (String args[])\n  {\n    int t = 1;\n    for (int i = 0; i < t; i++) {\n    }\n  }\n}",
  'void main() {\n  String line = IO.readln();\n  String[] words = line.split(",");\n  IO.println(6);\n}',
])("Java is told from its code: %j", (code) => {
  expect(detectLanguage(code)).toBe("java");
});

test("curly quotes are repaired around literals, and kept within them", async () => {
  const kept = 'String a = "“x”", b = """\n  “y” it’s\n  """; // “z”\n';
  expect((await repairCode("java", `${kept}String c = “d”; char e = ‘f’;`)).source).toBe(
    `${kept}String c = "d"; char e = 'f';`,
  );
});

test.each([
  ["a runtime without a compiler", "java", "21.0.1", /javac is not on the PATH: install a JDK/],
  ["Java 11", "javac", "11.0.2", /11\.0\.2 is older than 17: install a JDK/],
  ["Java 8", "javac", "1.8.0_402", /1\.8\.0 is older than 17/],
  ["a first release that is too old", "javac", "16", /16\.0 is older than 17/],
])("%s turns Java off, with the cure", async (_, program, version, message) => {
  const folder = scratch({
    [program]: `#!/bin/sh\necho "    java.home = /usr\n    java.version = ${version}" >&2`,
  });
  chmodSync(join(folder, program), 0o755);
  vi.stubEnv("PATH", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(findToolchain(folder)).rejects.toThrow(message);
});
