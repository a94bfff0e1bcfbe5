import { expect, test } from "vitest";
import { boardPicture, podiumPicture, statsPicture } from "../../../src/chat/pictures/pictures.js";
import { COLOUR } from "../../../src/chat/pictures/theme.js";
import { pixelsOf, pngOf } from "./pixels.js";

const board = (ranks: number[]) =>
  boardPicture({
    title: "Leaderboard",
    subtitle: "March",
    rows: ranks.map((rank, i) => ({
      rank,
      name: "Otter",
      points: 100,
      detail: "1 solved",
      own: i === ranks.length - 1,
    })),
  });

test("a gap sets one's own row apart only when ranks are left out", async () => {
  const height = async (ranks: number[]) => (await pixelsOf(await board(ranks))).height;
  expect(await height([1, 1, 3])).toBe(await height([1, 2, 3]));
  expect(await height([1, 2, 40])).toBeGreaterThan(await height([1, 2, 3]));
});

test("a full board is a small file", async () => {
  expect(pngOf(await board([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 5000])).length).toBeLessThan(100_000);
});

test("everyone who ties stands on the podium, and a crowd takes no more room", async () => {
  const podium = (names: string[]) =>
    podiumPicture({ title: "March", places: names.map((name) => ({ rank: 1, name, points: 100 })) });
  expect(pngOf(await podium(["Otter", "Heron"])).equals(pngOf(await podium(["Otter", "Lynx"])))).toBe(false);
  const [many, more] = await Promise.all([podium(Array(50).fill("Vole")), podium(Array(5000).fill("Vole"))]);
  expect((await pixelsOf(many)).height).toBe((await pixelsOf(more)).height);
});

test("the calendar puts each day under its week and beside its weekday, and ends today", async () => {
  const days = [
    { day: "2025-12-08", solved: true },
    { day: "2026-03-22", solved: false },
    { day: "2026-03-24", solved: true },
  ];
  const { colourAt } = await pixelsOf(
    await statsPicture({ name: "Otter", figures: [], today: "2026-03-25", days }),
  );
  const cell = (week: number, weekday: number) => colourAt(117 + 37 * week, 192 + 37 * weekday);
  expect([cell(0, 0), cell(14, 6), cell(15, 1)]).toEqual([COLOUR.accent, COLOUR.idle, COLOUR.accent]);
  expect([cell(15, 2), cell(15, 3)]).toEqual([COLOUR.panel, COLOUR.card]);
});
