import { expect, test } from "vitest";
import { boardView, gridPicture, podiumView, rowsOf } from "../../../src/chat/contests/board.js";
import type { GridCell } from "../../../src/chat/pictures/contest-cell.js";
import { contestPicture } from "../../../src/chat/pictures/pictures.js";
import type { Phase } from "../../../src/game/contest.js";
import { drawView as drawForDiscord } from "../../../src/platforms/discord/message.js";
import { drawView as drawForSlack } from "../../../src/platforms/slack/message.js";
import type { Field } from "../../../src/store/contests/contestants.js";
import { messageFault } from "../../fakes/slack/limits.js";
import { pixelsOf, pngOf } from "./pixels.js";

const WEEK = 7 * 24 * 60;
const minute = (count: number) => new Date(count * 60_000);
type Sent = [playerId: number, place: number, minute: number, verdict: string | null];

/** A contest of a week, with the longest name and ids. */
function fieldOf(names: string[], challenges: number, sent: Sent[]) {
  const challengeIds = Array.from({ length: challenges }, (_, place) => `${place}`.padEnd(64, "-x"));
  const span = { startsAt: minute(0), endsAt: minute(WEEK), cancelledAt: null, finalAt: null };
  return {
    contest: { id: 1, name: "*".repeat(60), challengeIds, teams: false, ...span },
    entrants: names.map((name, id) => ({ name, playerIds: [id], members: [] })),
    tries: sent.map(([playerId, place, at, verdict], id) => ({
      id,
      playerId,
      challengeId: challengeIds[place],
      arrivedAt: minute(at),
      verdict,
      guest: false,
    })),
  } as unknown as Field;
}

function grid(field: Field, phase: Phase, { seesAll = false, places = [0], own = -1 } = {}) {
  const rows = rowsOf(field, { phase, seesAll });
  return gridPicture(field, { phase, seesAll }, rows, {
    shown: places.map((at) => rows[at]!),
    own: rows[own],
  });
}

test("each state of a cell differs from the others in its marks, and not only in colour", async () => {
  const solve = { minute: 7, first: false };
  const states: Partial<GridCell>[] = [
    {},
    { wrong: 1 },
    { pending: 1 },
    { wrong: 1, pending: 1 },
    { solve },
    { solve, wrong: 1 },
    { solve: { ...solve, first: true } },
  ];
  const rows = states.map((state) => ({
    rank: 1,
    name: "Otter",
    solved: 0,
    penalty: 0,
    own: false,
    cells: [{ wrong: 0, pending: 0, ...state }],
  }));
  const { area } = await pixelsOf(
    await contestPicture({ title: "Friday", subtitle: "", challenges: 1, rows }),
  );
  const inks = states.map((_, row) => {
    const green = area(612, 182 + 74 * row, 60, 48).filter((_, index) => index % 4 === 1);
    return green.filter((value) => Math.abs(value - green[0]!) > 60).length;
  });
  expect(inks[0]).toBe(0);
  expect(
    inks.flatMap((ink, index) => inks.slice(index + 1).filter((other) => Math.abs(ink - other) < 5)),
  ).toEqual([]);
});

test("a frozen picture says so, and is the same whatever the hidden verdict", async () => {
  const [right, wrong] = ["accepted", "wrong_answer"].map((verdict) =>
    fieldOf(["Otter"], 2, [[0, 0, WEEK - 1, verdict]]),
  );
  const frozen = await grid(right!, "frozen");
  expect(frozen).toMatchObject({ alt: expect.stringContaining("frozen") });
  expect(pngOf(frozen).equals(pngOf(await grid(wrong!, "frozen")))).toBe(true);
  const [trueRight, trueWrong] = await Promise.all(
    [right!, wrong!].map((field) => grid(field, "frozen", { seesAll: true })),
  );
  expect(pngOf(trueRight).equals(pngOf(trueWrong))).toBe(false);
  expect((await pixelsOf(frozen)).height).toBeGreaterThan((await pixelsOf(trueRight)).height);
});

test("the reader's row is marked, and set apart only if rows are left out, even among ties", async () => {
  const field = fieldOf(["Otter", "Heron", "Lynx"], 1, []);
  const [plain, near, far] = await Promise.all([
    grid(field, "running", { places: [0, 1] }),
    grid(field, "running", { places: [0, 1], own: 1 }),
    grid(field, "running", { places: [0, 2], own: 2 }),
  ]);
  expect(pngOf(near).equals(pngOf(plain))).toBe(false);
  expect((await pixelsOf(near)).height).toBe((await pixelsOf(plain)).height);
  expect((await pixelsOf(far)).height).toBeGreaterThan((await pixelsOf(near)).height);
});

test("a try by somebody out of sight draws nothing anew", async () => {
  const before = await grid(fieldOf(["Otter", "Heron"], 1, []), "running");
  expect(await grid(fieldOf(["Otter", "Heron"], 1, [[1, 0, 5, "wrong_answer"]]), "running")).toBe(before);
});

test("the podium's picture follows the penalty, and there is none without a solve", async () => {
  const podium = async (sent: Sent[]) => {
    const field = fieldOf(["Otter"], 1, sent);
    const view = await podiumView(field, rowsOf(field, { phase: "final", seesAll: false }));
    return view.blocks.find(({ kind }) => kind === "image");
  };
  expect(await podium([])).toBeUndefined();
  expect(
    pngOf(await podium([[0, 0, 5, "accepted"]])).equals(pngOf(await podium([[0, 0, 6, "accepted"]]))),
  ).toBe(false);
});

test.each(["*", "\\", '"', "&", "<@U1>", ":a:", "@here"])(
  "the largest board and podium, with names of %s, are one message each on Discord and Slack",
  async (piece) => {
    const names = Array<string>(20).fill("".padEnd(41, piece));
    // Fuller rows leave fewer of them, so the longest text may lie anywhere between.
    for (const tried of [6, 9, 12]) {
      const sent = names.flatMap((_, who) =>
        Array.from({ length: tried }, (_, place): Sent[] => [
          ...Array<Sent>(10).fill([who, place, 1, "wrong_answer"]),
          [who, place, 2, null],
          [who, place, 8000, "accepted"],
        ]).flat(),
      );
      const field = fieldOf(names, 12, sent);
      const sight = { phase: "frozen", seesAll: false } as const;
      const rows = rowsOf(field, sight);
      for (const view of [await boardView(field, sight, rows), await podiumView(field, rows)]) {
        const files = view.blocks.flatMap((block) =>
          block.kind === "image" ? [[block.png, "F0123456789"] as const] : [],
        );
        expect(drawForDiscord(view).map((part) => part.files.length)).toEqual([1]);
        expect(drawForSlack(view, new Map(files)).map(messageFault)).toEqual([undefined]);
      }
    }
  },
);
