import { Refusal } from "../../game/refusal.js";
import { EVERY_DAY, type Schedule } from "../../game/schedule.js";
import {
  findZone,
  formatSchedule,
  formatTime,
  formatWeekdays,
  parseTime,
  parseWeekdays,
  parseZone,
} from "../../game/schedule-words.js";
import type { Call, Command } from "../command.js";
import type { Form } from "../view.js";
import { bold, moment, note, show, text } from "../views/blocks.js";

const TIME = "When to post, like 09:00 or 9am";
const ZONE = "The time zone, like Europe/Berlin or berlin";
const WEEKDAYS = "Which days, like mon-fri, mon,wed,fri or daily";

export const adminSetup: Command = {
  name: "challenge-admin setup",
  description: "Set when this channel gets its challenge",
  adminOnly: true,
  options: [
    { name: "time", description: TIME, kind: "word" },
    { name: "zone", description: ZONE, kind: "word" },
    { name: "weekdays", description: WEEKDAYS, kind: "text" },
  ],
  async run({ store, member, options, request, at }) {
    const current: Schedule = (await store.schedules.of(member)) ?? {
      minuteOfDay: 9 * 60,
      zone: member.zone,
      weekdays: EVERY_DAY,
      languages: [],
      difficulties: [],
    };
    const { time, zone, weekdays } = regroup(options);
    if (!time && !zone && !weekdays) {
      if (request.via === "form") throw new Refusal("The form was empty; give a time, like 09:00.");
      return { kind: "form", form: setupForm(current) };
    }
    const schedule = {
      ...current,
      minuteOfDay: time ? parseTime(time) : current.minuteOfDay,
      zone: zone ? parseZone(zone) : current.zone,
      weekdays: weekdays ? parseWeekdays(weekdays) : current.weekdays,
    };
    const next = await store.schedules.set(member, schedule, at);
    return show({
      tone: "good",
      blocks: [
        text("This channel gets a challenge ", bold(formatSchedule(schedule)), "."),
        text("Next post: ", ...moment(next)),
        note("To start now, use /challenge-admin post."),
      ],
    });
  },
};

/** Typed as words, "9 am new york mon-fri" arrives cut in the wrong places. */
function regroup(options: Call["options"]): Call["options"] {
  let { time, zone } = options;
  const rest = options.weekdays?.trim().split(/\s+/) ?? [];
  if (time && zone && /^[ap]\.?m\.?$/i.test(zone)) [time, zone] = [time + zone, rest.shift()];
  const extra = [2, 1].find((words) => zone && findZone([zone, ...rest.slice(0, words)].join(" ")));
  if (extra) zone = [zone, ...rest.splice(0, extra)].join(" ");
  return { time, zone, weekdays: rest.join(" ") };
}

function setupForm({ minuteOfDay, zone, weekdays }: Schedule): Form {
  return {
    title: "Daily challenge",
    invocation: { command: adminSetup.name, options: {} },
    fields: [
      {
        kind: "line",
        option: "time",
        label: "Time",
        help: TIME,
        value: formatTime(minuteOfDay),
        required: true,
      },
      { kind: "line", option: "zone", label: "Time zone", help: ZONE, value: zone },
      {
        kind: "line",
        option: "weekdays",
        label: "Weekdays",
        help: WEEKDAYS,
        value: formatWeekdays(weekdays),
      },
    ],
  };
}
