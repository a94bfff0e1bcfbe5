import assert from "node:assert/strict";
import fc from "fast-check";
import { DateTime } from "luxon";
import { SLASH_COMMANDS } from "../../src/chat/commands.js";
import { findDay } from "../../src/chat/setup/day-words.js";
import { parseLength, parseMoment } from "../../src/chat/setup/moment-words.js";
import * as schedule from "../../src/chat/setup/schedule-words.js";
import { LANGUAGES } from "../../src/game/language.js";
import { decodeInvocation, encodeInvocation, MAX_ID_LENGTH } from "../../src/platforms/invocation-id.js";
import { parseWords } from "../../src/platforms/words.js";
import { type OpenTarget, property, unlessRefused } from "./target.js";
import { bundled, hostile, joined, oneOf, withoutSpace } from "./texts.js";

/** Slack's longest message. Discord's options are shorter. */
const LONGEST = 40_000;
const COMMANDS = SLASH_COMMANDS.flatMap(({ commands }) => commands);
const WITH_CODE = COMMANDS.filter(({ options }) => options.some(({ kind }) => kind === "code"));
const OPTIONS = [...new Set(COMMANDS.flatMap(({ options }) => options.map(({ name }) => name)))];
const SIGNS = [
  ...Array.from("\"“”'`\\:=-#([)]a2 \n"),
  "```",
  "```py\n",
  "||",
  " input:",
  "input:",
  "code:",
  "go-once ",
  "py ",
  "c++ ",
  "a ",
  "week ",
  "//",
];
const TIME_SIGNS = [
  ...Array.from("0129:.,-+/@ thdm"),
  ..."999999d|in |at |now|today|tomorrow|fri|mon|sun|pm|am|noon| to | and |daily|2027-01-31|9999-12-31|0000-01-01|15:00".split(
    "|",
  ),
];
const TIMES = ["fri 3pm", "in 1h30m", "2027-03-28 02:30", "1.5 hours", "mon, wed and fri", "Europe/Berlin"];
const ZONES = ["UTC", "Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Pacific/Kiritimati"];

function parse(command: string, text: string): ReturnType<typeof parseWords> {
  const [first, ...rest] = command.split(" ");
  return parseWords(SLASH_COMMANDS, `/${first}`, [...rest, text].join(" "));
}

export const words: OpenTarget = ({ long }) => {
  const code = oneOf(bundled(/solutions\/accepted\/.*\.\w+$/).filter(({ text }) => !text.includes("```")));
  const block = code.map(({ text }) => `\`\`\`\n${text}\`\`\``);
  const word = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/);
  const named = fc.tuple(oneOf(OPTIONS), word).map((pair) => pair.join(":"));
  const typed = hostile(SIGNS, joined(fc.oneof(named, word, block), 3, " "), long ? LONGEST : undefined);
  const when = hostile(TIME_SIGNS, oneOf(TIMES), long ? LONGEST : undefined);
  const now = fc.date({ min: new Date("2026-01-01"), max: new Date("2040-01-01"), noInvalidDate: true });
  const filled = oneOf(COMMANDS.filter((one) => !WITH_CODE.includes(one))).chain(({ name, options }) => {
    const values = options
      .filter(({ kind, unlisted }) => kind !== "file" && !unlisted)
      .map((option) => [option.name, option.choices?.length ? oneOf(option.choices) : word] as const);
    const some = fc.record(Object.fromEntries(values), { requiredKeys: [], noNullPrototype: true });
    return some.map((chosen) => ({ command: name, options: chosen as Record<string, string> }));
  });
  const idText = hostile(
    [...Array.from("/|=%AFZ a"), "%7C", "%25", "page"],
    filled.map(({ command }) => `/${command}|A=a`),
  );

  return {
    slowMs: 250,
    properties: [
      property(
        "any words give the command's own options, or a refusal",
        400,
        fc.tuple(fc.oneof(oneOf(COMMANDS), oneOf(WITH_CODE)), typed),
        ([{ name, options }, text]) => {
          const read = unlessRefused(() => parse(name, text));
          for (const [option, value] of Object.entries(read?.options ?? {})) {
            assert.ok(options.some((one) => one.name === option) && value !== "", option);
          }
          // Only a dash or a colon makes an option of a word that stands before code.
          const signs = (all: string) => all.replace(/[^#([)\]=]/g, "").length;
          if (read && options.some(({ kind }) => kind === "code"))
            assert.equal(signs(Object.values(read.options).join("")), signs(text));
        },
      ),
      property("any name is a command, or is refused", 50, fc.tuple(typed, typed), ([name, text]) => {
        const read = unlessRefused(() => parseWords(SLASH_COMMANDS, name, text));
        assert.ok(!read || COMMANDS.some((one) => one.name === read.command));
      }),
      property("named options come back, typed or in a button", 100, filled, (invocation) => {
        const pairs = Object.entries(invocation.options).map((pair) => pair.join(":"));
        assert.deepEqual(parse(invocation.command, pairs.join(" ")), invocation);
        if (JSON.stringify(invocation).length <= MAX_ID_LENGTH)
          assert.deepEqual(decodeInvocation(encodeInvocation(invocation)), invocation);
      }),
      property(
        "a run's challenge, language, code and input are told apart",
        50,
        fc.tuple(oneOf(LANGUAGES), block, joined(fc.nat().map(String), 5, " ", 1), oneOf([" ", "\n"])),
        ([language, fenced, input, gap]) => {
          const { options } = parse(
            "challenge run",
            `go-once ${language}${gap}${fenced}${gap}input: ${input}`,
          );
          assert.deepEqual(options, { challenge: "go-once", language, code: fenced, input });
        },
      ),
      property("an id is not ours, or means the same when it is written again", 100, idText, (id) => {
        const read = decodeInvocation(id);
        if (read && id.length < MAX_ID_LENGTH / 3)
          assert.deepEqual(decodeInvocation(encodeInvocation(read)), read);
      }),
      property("times, days and zones read back as they are written", 100, when, (text) => {
        const minute = unlessRefused(() => schedule.parseTime(text));
        if (minute !== undefined) assert.equal(schedule.parseTime(schedule.formatTime(minute)), minute);
        const days = unlessRefused(() => schedule.parseWeekdays(text));
        if (days) assert.deepEqual(schedule.parseWeekdays(schedule.formatWeekdays(days)), days);
        const zone = unlessRefused(() => schedule.parseZone(text));
        if (zone) assert.ok(DateTime.now().setZone(zone).isValid);
        const day = findDay(text, { today: "2027-01-04", first: "2027-01-05" });
        if (day) assert.equal(DateTime.fromISO(day).toISODate(), day);
      }),
      property("a length is whole minutes, and can be added to a date", 100, when, (text) => {
        const length = unlessRefused(() => parseLength(text)) ?? 0;
        assert.ok(length >= 0 && length % 60_000 === 0 && !Number.isNaN(+new Date(Date.UTC(2040) + length)));
        if (length > 0) assert.match(withoutSpace(text), /\d|^an?/i);
      }),
      property("a moment is never in the past", 100, fc.tuple(when, now, oneOf(ZONES)), ([text, at, zone]) =>
        assert.ok(+(unlessRefused(() => parseMoment(text, at, zone)) ?? at) >= +at),
      ),
      property(
        "a time of day is the next such, within a day and a clock change",
        50,
        fc.tuple(fc.nat(1439), now, oneOf(ZONES)),
        ([minute, at, zone]) => {
          const moment = DateTime.fromJSDate(parseMoment(schedule.formatTime(minute), at, zone), { zone });
          assert.ok(+moment >= +at && +moment - +at <= 25 * 3_600_000);
          if (moment.offset === moment.minus({ hours: 2 }).offset)
            assert.equal(moment.hour * 60 + moment.minute, minute);
        },
      ),
    ],
  };
};
