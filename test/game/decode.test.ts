import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeFile, guessText } from "../../src/game/decode.js";

const TEXT = 'price = "5 € “café” &lt;"\n';

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le")],
  ["Windows-1252", Buffer.from('price = "5 \x80 \x93caf\xe9\x94 &lt;"\r\n', "latin1")],
])("a file in %s reads as the same text", (_, bytes) => {
  expect(decodeFile(bytes, "a.py")).toBe(TEXT);
});

test.each([
  ["an image", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
  ["an archive", gzipSync(TEXT)],
  ["zeros", Buffer.alloc(64)],
])("%s is refused by name", (_, bytes) => {
  expect(() => decodeFile(bytes, "a.py")).toThrow("a.py is a binary file");
});

test.each([
  ["Windows-1251", "a\n\xcf\xf0\xe8\xe2\xe5\xf2"],
  ["UTF-8 with a stray byte", "caf\xc3\xa9\r\nna\xefve"],
])("%s is refused by line, not misread", (_, raw) => {
  expect(() => decodeFile(Buffer.from(raw, "latin1"), "a.yaml")).toThrow(
    "a.yaml: line 2 is in an unknown encoding",
  );
});

test("a guess keeps the UTF-8 around a stray byte, and names its line", () => {
  const bytes = Buffer.from("caf\xc3\xa9\nna\xefve", "latin1");
  expect(guessText(bytes, "a.py")).toEqual({ text: "café\nnaïve", doubtfulLine: 2 });
});
