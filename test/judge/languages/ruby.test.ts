import { expect, test } from "vitest";
import { generalSample } from "../../../src/catalog/general-samples.js";
import { detectLanguage } from "../../../src/chat/paste/detect.js";
import { extractCode } from "../../../src/chat/paste/extract.js";
import { repairCode } from "../../../src/chat/paste/repair.js";
import { syntaxErrors } from "../../../src/judge/languages/ruby/messages.js";
import { languageContract } from "./contract.js";

const attempt = (action) =>
  `begin\n  ${action}\n  print "allowed"\nrescue SystemCallError\n  print "refused"\nend`;

languageContract("ruby", {
  spin: "stop = Time.now + 10\nnil while Time.now < stop",
  sleep: "sleep 10",
  hog: 'kept = Array.new(1024) { "x" * (1 << 20) }\nsleep 1\nputs kept.size',
  flood: '20_000.times { puts "x" * 999 }',
  many: "started = 0\nbegin\n  300.times { Thread.new { sleep 5 }; started += 1 }\nrescue ThreadError\nend\nprint started",
  connect: `require "socket"\n${attempt('TCPSocket.new("127.0.0.1", gets.to_i)')}`,
  read: attempt("File.read(gets.chomp)"),
  write: attempt('File.write(gets.chomp, "x")'),
  environment: "p ENV.to_h",
});

test.each([
  generalSample("ruby", "starter"),
  "puts gets.to_i * 2",
  "p $<.sum(&:to_i)",
  "n = gets.to_i\nn.times do |i|\n  print(i)\nend",
  "def add(a, b)\n  a + b\nend\nputs add(1, 2)",
  "class Heap\n  attr_reader :items\n  def initialize\n    @items = []\n  end\nend",
])("%j is detected", (code) => {
  expect(detectLanguage(code)).toBe("ruby");
});

test.each(["rb", "Ruby"])("the tag %s names it", (tag) => {
  expect(extractCode(`\`\`\`${tag}\nputs 1\n\`\`\``)).toEqual({ code: "puts 1", language: "ruby" });
});

test.each([
  "# it’s",
  'a = "“#{h["k"]}”"',
  "a = %w[“x” [y] it’s]",
  "a = b.split /[“”]/",
  "a = $'",
  'a = ?"',
  "a = <<~TEXT\n  it’s “so”\nTEXT",
  "a = 1 <<N",
  "a = b % c / 2",
  "=begin\nit’s\n=end",
])("repair passes over %j and mends what follows", async (line) => {
  const data = "\n__END__\n“data”";
  expect((await repairCode("ruby", `${line}\nputs\u00a0“yes”${data}`)).source).toBe(
    `${line}\nputs "yes"${data}`,
  );
});

test("a syntax error that is drawn has its line and its message", () => {
  const report =
    "solution.rb:2: syntax error found\n  1 | x = 1\n> 2 | x)\n    |  ^ unexpected ')', ignoring it\n";
  expect(syntaxErrors(report, "x = 1\nx)")).toEqual([{ line: 2, message: "unexpected ')', ignoring it" }]);
});
