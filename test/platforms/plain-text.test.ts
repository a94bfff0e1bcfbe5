import { expect, test } from "vitest";
import { stripControls } from "../../src/platforms/plain-text.js";

test("bidi marks and control characters are removed", () => {
  expect(stripControls("a\u202eb\u2066c\u200f\u061c\u001b[2J\r\0\u009b")).toBe("abc[2J");
});

test("newlines, tabs and joiners stay", () => {
  const text = "👩\u200d💻\n\tمی\u200cخواهم";
  expect(stripControls(text)).toBe(text);
});
