import { DateTime } from "luxon";
import { type BadgeProgress, badgeProgress } from "../../game/badges.js";
import { PERIODS, periodKeys } from "../../game/calendar.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { cutName } from "../../game/limits.js";
import { countStreak, type StreakStep, streakSteps } from "../../game/streak.js";
import type { Board } from "../../store/scoring/boards.js";
import type { Command } from "../command.js";
import { findPerson } from "../named-person.js";
import { statsPicture } from "../pictures/pictures.js";
import type { CalendarDay } from "../pictures/stats.js";
import { unlessSwamped } from "../pictures/unless-swamped.js";
import type { Span } from "../view.js";
import { bold, heading, lines, note, show } from "../views/blocks.js";
import { freezeSummary, hardIds, levelProgress, nextBadges } from "../views/progress.js";
import { count, PERIOD_LABELS } from "../views/wording.js";

const CALENDAR_WEEKS = 16;
const NEXT_BADGES = 3;
const UNKNOWN = "They may not have played yet; try their name as /leaderboard shows it.";

export const stats: Command = {
  name: "challenge stats",
  description: "See your level, badges, ranks and streak, or another member's",
  options: [{ name: "person", description: "A mention or a name; you by default", kind: "text" }],
  async run(call) {
    const { store, catalog, request, options, at } = call;
    const named = options.person === undefined ? {} : await findPerson(call, options.person, UNKNOWN);
    const member = { ...call.member, ...named };
    const own = member.playerId === call.member.playerId;
    const periods = periodKeys(at, member.zone);
    const { today } = periods;
    // Or a frozen board could be read from people's stats.
    const hidden = own ? [] : await store.contestants.undisclosed(member);
    const career = await store.careers.of(member, at, hidden);
    const [streak, steps] = [countStreak(career.days), streakSteps(career.days)];
    const badges = badgeProgress(career, hardIds(catalog));
    const totals = await store.records.totals(member, hidden);
    const team = (await store.teams.of(member))?.name;
    const [day, week, month, all] = await Promise.all(
      PERIODS.map((period) => store.boards.people(member, periods[period], 1)),
    );
    const level = levelProgress(all?.own?.points ?? 0);
    const recent = calendarDays(steps, today);
    const name = member.name ?? cutName(request.origin.userName);
    const picture = await unlessSwamped({ store, at }, () =>
      statsPicture({
        name,
        team,
        today,
        days: recent,
        level,
        badges,
        figures: [
          { label: "Streak", value: count(streak.current, "day"), freezes: streak.freezes },
          { label: "Best streak", value: count(streak.best, "day") },
          { label: "Rounds solved", value: String(totals.rounds) },
          { label: "Points this month", value: (month?.own?.points ?? 0).toLocaleString("en-US") },
          { label: "Rank this month", value: month?.own ? `#${month.own.rank}` : "–" },
          { label: "Points in all", value: (all?.own?.points ?? 0).toLocaleString("en-US") },
        ],
      }),
    );
    const frozen = steps.filter(({ freeze }) => freeze === "spent").map((step) => step.day);
    const facts = {
      Level: `${level.level} · ${level.toGo}`,
      Streak: `${count(streak.current, "day")} (best ${streak.best})`,
      Freezes: freezeSummary(streak, frozen),
      [PERIOD_LABELS.today]: standing(day),
      [PERIOD_LABELS.week]: standing(week),
      [PERIOD_LABELS.month]: standing(month),
      [PERIOD_LABELS.all]: standing(all),
      Team: team ?? "none",
      Solved: `${count(totals.rounds, "round")} · ${count(totals.challenges, "challenge")}, counting practice`,
      // Wrong tries and hints are nobody else's business.
      ...(own && {
        Submissions: `${totals.submissions} sent · ${totals.accepted} accepted · ${count(totals.hints, "hint")} taken`,
      }),
      Languages: totals.languages.map((language) => LANGUAGE_FACTS[language].label).join(", ") || "none yet",
      ...badgeFacts(badges),
    };
    const solved = recent.filter((one) => one.solved).length;
    return show({
      blocks: [
        heading(own ? "Your record" : `The record of ${name}`),
        ...(picture ? [picture] : []),
        lines(Object.entries(facts).map(([label, value]): Span[] => [bold(`${label}:`), ` ${value}`])),
        note(
          `Solved on ${solved} of ${count(recent.length, "day")} with a round in the last ${CALENDAR_WEEKS} weeks.`,
        ),
      ],
      buttons: [{ label: "Leaderboard", invocation: { command: "leaderboard", options: {} } }],
    });
  },
};

function badgeFacts(badges: BadgeProgress[]): Record<string, string> {
  const held = badges.filter(({ earned }) => earned).map(({ name }) => name);
  const next = nextBadges(badges).slice(0, NEXT_BADGES);
  return {
    Badges: held.length > 0 ? `${held.join(", ")} (${held.length} of ${badges.length})` : "none yet",
    ...(next.length > 0 && { Next: next.join(" · ") }),
  };
}

/** A day that can still be solved is not drawn as a missed one. */
function calendarDays(steps: StreakStep[], today: string): CalendarDay[] {
  const monday = DateTime.fromISO(today, { zone: "UTC" }).startOf("week");
  const first = monday.minus({ weeks: CALENDAR_WEEKS - 1 }).toFormat("yyyy-MM-dd");
  return steps
    .filter(({ day, result }) => day >= first && result !== "undecided")
    .map(({ day, result, freeze }) => ({ day, solved: result === "solved", frozen: freeze === "spent" }));
}

function standing(board: Board | undefined): string {
  if (!board?.own) return "no points";
  return `${count(board.own.points, "point")} · rank ${board.own.rank} of ${board.players}`;
}
