import fc from "fast-check";
import { expect, test } from "vitest";
import { boardPicture } from "../../../src/chat/pictures/pictures.js";
import { pixelsOf, pngOf } from "./pixels.js";

const board = (name: string) =>
  boardPicture({ title: "", subtitle: "", rows: [{ rank: 1, name, points: 100, detail: "", own: false }] });
const drawn = async (name: string) => pngOf(await board(name)).toString("base64");

// Two missing glyphs would draw as the same box or the same blank.
test.each(
  Object.entries({
    Latin: "łğ",
    Vietnamese: "ệữ",
    Greek: "λψ",
    Cyrillic: "жї",
    Armenian: "աջ",
    Georgian: "მლ",
    Arabic: "ثگ",
    Hebrew: "של",
    Thaana: "ދރ",
    Ethiopic: "ቀበ",
    Devanagari: "कह",
    Bengali: "বঘ",
    Gurmukhi: "ਸਰ",
    Gujarati: "વઘ",
    Oriya: "ବଘ",
    Tamil: "பல",
    Telugu: "పల",
    Kannada: "ಹಲ",
    Malayalam: "കവ",
    Sinhala: "කය",
    Thai: "ชง",
    Lao: "ຊງ",
    Khmer: "ខល",
    Myanmar: "ကမ",
    Tibetan: "ཀག",
    Cherokee: "ᏣᎳ",
    "simplified Chinese": "龙猫",
    "traditional Chinese": "龍貓",
    Japanese: "たヌ",
    Korean: "람쥐",
    emoji: "🦊🦉",
    flags: "🇯🇵🇧🇷",
    "joined emoji": "👩🏽‍💻👩🏽‍🚀",
    keycaps: "1️⃣2️⃣",
    "mathematical letters": "𝓕𝕺",
    "enclosed letters": "ⓞ🅦",
    ornaments: "꧁★",
  }),
)("characters of %s draw unlike each other, a blank and the fallback", async (_, pair) => {
  const characters = Array.from(new Intl.Segmenter().segment(pair), ({ segment }) => segment);
  expect(new Set(await Promise.all([...characters, "", "\ufffd"].map(drawn))).size).toBe(4);
});

test.each(["\u{13000}\u{13001}", "\ue000", "\u{10ffff}", "\ud800", "\u3164", "\u200b\u200d"])(
  "a name that no font can show, %j, draws one replacement mark",
  async (name) => {
    expect(await drawn(name)).toBe(await drawn("\ufffd"));
    expect(await drawn(name)).not.toBe(await drawn(""));
  },
);

test("Arabic letters join", async () => {
  expect(await drawn("ثعلب")).not.toBe(await drawn("ث\u200cع\u200cل\u200cب"));
});

test("a Hebrew name runs from right to left", async () => {
  const leftmost = async (name: string) => (await pixelsOf(await board(name))).area(105, 150, 18, 56);
  expect((await leftmost("לש")).equals(await leftmost("ש"))).toBe(true);
  expect((await leftmost("של")).equals(await leftmost("ש"))).toBe(false);
});

test("bidi overrides and line breaks do not move a name's letters", async () => {
  expect(await drawn("\u202eOtter\r\n\u2067pup")).toBe(await drawn("Otter pup"));
});

test("a stack of accents is cut short", async () => {
  expect(await drawn(`x${"\u0301".repeat(300)}`)).toBe(await drawn("x\u0301\u0301"));
});

test("a name of any length is cut at the same place", async () => {
  expect(await drawn("W".repeat(1_000_000))).toBe(await drawn("W".repeat(40)));
});

test("no name reaches the points", async () => {
  const points = async (name: string) => (await pixelsOf(await board(name))).area(605, 140, 115, 76);
  const expected = await points("Otter");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "grapheme", maxLength: 50, size: "max" }), async (name) => {
      expect((await points(name)).equals(expected)).toBe(true);
    }),
    { seed: 7, numRuns: 10 },
  );
});
