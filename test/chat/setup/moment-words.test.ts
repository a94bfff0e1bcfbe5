import { expect, test } from "vitest";
import { parseLength, parseMoment } from "../../../src/chat/setup/moment-words.js";

test.each([
  ["60m", 60],
  ["90", 90],
  ["1h", 60],
  ["1h30", 90],
  ["1h 30m", 90],
  ["1:30", 90],
  ["1.5 hours", 90],
  ["1,5h", 90],
  ["45 Minutes", 45],
  ["2 days", 2880],
  ["an hour", 60],
  ["1 hour and 15 mins", 75],
  ["2hrs", 120],
])("%s lasts %d minutes", (typed, minutes) => {
  expect(parseLength(typed)).toBe(minutes * 60_000);
});

test.each(["soon", "-5m", "90s", "1 2", "h", "1e9m", "60m!"])("%s is no length", (typed) => {
  expect(() => parseLength(typed)).toThrow("is not a length of time");
});

/** A Friday, 14:00:20 in Berlin, whose clocks go forward that Sunday. */
const NOW = new Date("2027-03-26T13:00:20Z");

test.each([
  ["Now", "03-26T13:00:20"],
  ["14:00", "03-26T13:00:20"],
  ["in 10m", "03-26T13:10:20"],
  ["3pm", "03-26T14:00:00"],
  ["9 am", "03-27T08:00:00"],
  ["fri 15:00", "03-26T14:00:00"],
  ["Friday at 9am", "04-02T07:00:00"],
  ["15:00 on mon", "03-29T13:00:00"],
  ["fri-15:00", "03-26T14:00:00"],
  ["tomorrow noon", "03-27T11:00:00"],
  ["sun 02:30", "03-28T01:30:00"],
  ["2027-04-01 18:00", "04-01T16:00:00"],
  ["2027-04-01T18:00", "04-01T16:00:00"],
])("%s in Berlin is %s in UTC", (typed, moment) => {
  expect(parseMoment(typed, NOW, "Europe/Berlin")).toEqual(new Date(`2027-${moment}Z`));
});

test.each([
  ["today 9am", "has passed, in Europe/Berlin"],
  ["2026-01-01 10:00", "has passed"],
  ["friday", "is not a day and time"],
  ["2027-02-30 10:00", "is not a day and time"],
  ["25:00", "is not a day and time"],
])("%s is refused", (typed, reason) => {
  expect(() => parseMoment(typed, NOW, "Europe/Berlin")).toThrow(reason);
});
