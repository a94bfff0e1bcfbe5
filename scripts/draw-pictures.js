// Redraws the pictures in docs/images from example data.
import { mkdir, writeFile } from "node:fs/promises";
import { DateTime } from "luxon";
import {
  activityPicture,
  boardPicture,
  contestPicture,
  podiumPicture,
  statsPicture,
} from "../src/chat/pictures/pictures.js";
import { levelProgress } from "../src/chat/views/progress.js";
import { badgeProgress } from "../src/game/badges.js";
import { scoreboard } from "../src/game/scoreboard.js";
import { countStreak, streakSteps } from "../src/game/streak.js";

const rows = [
  [1, "Quick Otter 🦦", 3400, 18, 21],
  [2, "小熊猫", 3120, 16, 9],
  [3, "Ёжик", 2880, 15, 12],
  [4, "ثعلب الصحراء", 2500, 13, 4],
  [4, "𝓝𝓲𝓰𝓱𝓽 𝓞𝔀𝓵", 2500, 14, 6],
  [6, "हिम तेंदुआ", 2160, 11, 3],
  [7, "たぬき", 1900, 10, 5],
  [8, "Cá heo nhỏ", 1640, 9, 2],
  [9, "다람쥐", 1400, 8, 4],
  [10, "ช้างน้อย", 1180, 7, 2],
  [23, "Sleepy Badger", 600, 4, 3],
].map(([rank, name, points, solved, streak]) => ({
  rank,
  name,
  points,
  detail: `${solved} solved · ${streak}-day streak`,
  own: rank === 23,
}));

const today = DateTime.utc(2026, 3, 25);
const results = Array.from({ length: 108 }, (_, ago) => ({ date: today.minus({ days: ago }), ago }))
  .filter(({ date }) => date.weekday <= 5)
  .map(({ date, ago }) => ({
    day: date.toISODate(),
    result: [8, 33, 34, 35, 62, 84, 103].includes(ago) ? "missed" : "solved",
  }))
  .reverse();
const streak = countStreak(results);
const days = streakSteps(results).map(({ day, result, freeze }) => ({
  day,
  solved: result === "solved",
  frozen: freeze === "spent",
}));
const feats = days
  .filter(({ solved }) => solved)
  .map(({ day }, index) => ({
    challengeId: day,
    roundId: index,
    language: ["go", "python", "rust"][index % 3],
    points: index % 6 ? 100 : 300,
  }));

const weeks = [12, 19, 27, 24, 33, 38, 41, 29].map((active, index) => ({
  monday: today
    .startOf("week")
    .minus({ weeks: 7 - index })
    .toISODate(),
  active,
  solved: active - [5, 6, 9, 4, 7, 5, 6, 8][index],
}));

// Each try is its challenge and minute, with an x if it was wrong. The board froze at minute 96.
const entries = [
  "A4 B13 Cx30 C38 D71 E104",
  "A6 Bx15 B19 C33 Ex80 E99",
  "A3 B22 Dx50 Dx58 D66 C110",
  "A9 B31 Cx62 Cx75",
  "Ax8 A14 Cx70 B101",
];
const standings = scoreboard(
  { startsAt: new Date(0), challengeIds: ["A", "B", "C", "D", "E"], hiddenFrom: new Date(96 * 60_000) },
  entries.map((_, id) => ({ name: rows[id].name, playerIds: [id] })),
  entries.flatMap((entry, playerId) =>
    entry.split(" ").map((word, id) => ({
      id,
      playerId,
      challengeId: word[0],
      arrivedAt: new Date(Number(word.replace(/\D/g, "")) * 60_000),
      verdict: word.includes("x") ? "wrong_answer" : "accepted",
    })),
  ),
);

const pictures = await Promise.all([
  activityPicture(weeks),
  boardPicture({ title: "Leaderboard", subtitle: "March 2026 · 41 players", rows }),
  contestPicture({
    title: "Friday contest",
    subtitle: "Scoreboard · 5 participants",
    challenges: 5,
    frozenFrom: 96,
    rows: standings.map((row) => ({ ...row, name: row.entrant.name, own: row.rank === 3 })),
  }),
  podiumPicture({
    title: "March 2026 podium",
    places: rows.slice(0, 3),
    team: { name: "River Animals", points: 11240 },
  }),
  statsPicture({
    name: "Quick Otter 🦦",
    team: "River Animals",
    figures: [
      { label: "Streak", value: `${streak.current} days`, freezes: streak.freezes },
      { label: "Best streak", value: `${streak.best} days` },
      { label: "Rounds solved", value: String(days.filter((day) => day.solved).length) },
      { label: "Points this month", value: "3,400" },
      { label: "Rank this month", value: "#1" },
      { label: "Points in all", value: "12,860" },
    ],
    level: levelProgress(12_860),
    badges: badgeProgress({ feats, bestStreak: streak.best, seasonsWon: 1 }, new Set()),
    today: today.toISODate(),
    days,
  }),
]);

const folder = new URL("../docs/images/", import.meta.url);
await mkdir(folder, { recursive: true });
for (const picture of pictures) {
  if (!picture) throw new Error("A picture could not be drawn.");
  await writeFile(new URL(picture.name, folder), picture.png);
}
