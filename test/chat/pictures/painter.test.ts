import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HANG_MS, IDLE_MS } from "../../../src/chat/pictures/painter-process.js";
import { boardPicture } from "../../../src/chat/pictures/pictures.js";
import { pngOf } from "./pixels.js";

const started = [];
subscribe("child_process", ({ process }: any) => void started.push(process));
const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
const board = (rows = []) => boardPicture({ title: "Leaderboard", subtitle: "", rows });

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  pngOf(await board());
});
afterEach(() => void vi.useRealTimers());

test("a picture that fails gives nothing, and the same painter draws the next", async () => {
  const painters = started.length;
  expect(await board(null)).toBeUndefined();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("its text went alone"));
  expect(await board()).toBeDefined();
  expect(started.length).toBe(painters);
});

test("a crash costs one picture, and a new painter draws the one that waited", async () => {
  started.at(-1).kill("SIGSTOP");
  const [lost, next] = [board(), board()];
  await setImmediate();
  started.at(-1).kill("SIGKILL");
  expect(await lost).toBeUndefined();
  expect(await next).toBeDefined();
});

test("a painter that hangs is ended, and nobody waits for it twice", async () => {
  const painter = started.at(-1);
  painter.kill("SIGSTOP");
  const [waiting, ended] = [[board(), board()], once(painter, "exit")];
  await setImmediate();
  vi.advanceTimersByTime(HANG_MS);
  expect(await Promise.all(waiting)).toEqual([undefined, undefined]);
  expect(await ended).toEqual([null, "SIGKILL"]);
});

test("the painter is given none of the bot's settings", () => {
  const names = readFileSync(`/proc/${started.at(-1).pid}/environ`, "utf8").match(/(?<=^|\0)\w+/g);
  expect(names).toContain("DISABLE_SYSTEM_FONTS_LOAD");
  expect(
    names.filter((name) => name in process.env && !/^(LD_LIBRARY_PATH|NODE_CHANNEL)/.test(name)),
  ).toEqual([]);
});

test("an idle painter is ended", async () => {
  const painter = started.at(-1);
  vi.advanceTimersByTime(IDLE_MS - 1);
  expect(painter.killed).toBe(false);
  vi.advanceTimersByTime(1);
  expect(await once(painter, "exit")).toEqual([null, "SIGKILL"]);
});
