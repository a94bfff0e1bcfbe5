import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { DEFAULT_CHALLENGE_LIMITS } from "../../src/catalog/manifest.js";
import { runCaps } from "../../src/judge/sandbox/caps.js";
import { encodeStep } from "../../src/judge/sandbox/container.js";
import { encodeFrame, type Frame, readFrames } from "../../src/judge/sandbox/frames.js";
import { supervisorLauncher } from "./supervisor.js";
import { type OpenTarget, property } from "./target.js";
import { joined, oneOf } from "./texts.js";

/** The supervisor's exit status when it names a fault and gives up. */
const GAVE_UP = 70;
const CAPS = runCaps(DEFAULT_CHALLENGE_LIMITS);

const bytes = (most: number) =>
  fc.uint8Array({ maxLength: most, size: "max" }).map((all) => Buffer.from(all));
const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 70_000 })), {
  minLength: 1,
});

function* inChunks(all: Buffer, sizes: number[]): Generator<Buffer> {
  for (let at = 0, count = 0; at < all.length; count++) {
    const size = sizes[count % sizes.length];
    yield all.subarray(at, at + size);
    at += size;
  }
}

/** Overwrites some bytes, and may cut the end off. */
function damaged(whole: fc.Arbitrary<Buffer>): fc.Arbitrary<Buffer> {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 });
  return fc.tuple(whole, changes, fc.oneof(fc.constant(0), fc.nat(9))).map(([original, all, cut]) => {
    const copy = Buffer.from(original);
    for (const [place, value] of all) copy[place % copy.length] = value;
    return copy.subarray(0, Math.max(0, copy.length - cut));
  });
}

async function readAll(chunks: Iterable<Buffer>): Promise<{ frames: Frame[]; refused?: true }> {
  const frames: Frame[] = [];
  try {
    for await (const frame of readFrames(Readable.from(chunks))) frames.push(frame);
    return { frames };
  } catch (error) {
    assert.match(String(error), /sent a frame of \d+ bytes/);
    return { frames, refused: true };
  }
}

const encoded = (frames: Frame[]): Buffer =>
  Buffer.concat(frames.map(({ type, payload }) => encodeFrame(type, payload)));

export const frames: OpenTarget = async ({ long }) => {
  const supervisor = await supervisorLauncher(long);

  /** Sends the chunks, and hangs up once `steps` have been answered. */
  async function converse(chunks: Iterable<Buffer>, steps: number) {
    const { command, env } = supervisor.launch();
    const child = spawn(command[0], command.slice(1), { env, timeout: 120_000, killSignal: "SIGKILL" });
    const [closed, stderr] = [once(child, "close"), text(child.stderr)];
    // It may give up before it has read everything.
    child.stdin.on("error", () => {});
    const answers: Frame[] = [];
    for await (const frame of readFrames(child.stdout)) {
      answers.push(frame);
      if (frame.type === "H")
        for (const chunk of chunks) await new Promise((sent) => child.stdin.write(chunk, sent));
      if (answers.filter(({ type }) => type === "X").length === steps) child.stdin.end();
    }
    const [status] = await closed;
    return { answers, status, stderr: await stderr };
  }

  const stream = fc.array(
    fc.record({ type: oneOf(Array.from("HOERX")), payload: bytes(40) }, { noNullPrototype: true }),
  );
  const path = joined(oneOf(["a", "b", "/", ".", "é", "x".repeat(300)]), 5);
  const oddWords = oneOf([
    [],
    [""],
    ["-1"],
    ["x"],
    ["0"],
    ["9223372036854775807"],
    Array<string>(2100).fill("A=1"),
  ]);
  const request = fc.oneof(
    fc.tuple(path, oneOf(["\0", ""]), bytes(20)).map((parts) => encodeFrame("W", ...parts)),
    path.map((name) => encodeFrame("D", name)),
    fc.tuple(oneOf(Array.from("FIISW?")), bytes(20)).map(([type, payload]) => encodeFrame(type, payload)),
    fc
      .tuple(
        oneOf([[], ["/bin/cat"], ["/bin/true", ""], ["missing"]]),
        fc.nat(16),
        fc.nat(2),
        oddWords,
        oneOf([[], [encodeFrame("I", "input")]]),
      )
      .map(([command, at, dropped, added, then]) => {
        const words = encodeStep({ command, caps: CAPS }).subarray(5).toString().split("\0");
        return Buffer.concat([encodeFrame("S", words.toSpliced(at, dropped, ...added).join("\0")), ...then]);
      }),
  );
  const requests = fc.array(request, { minLength: 1, maxLength: 4 }).map((all) => Buffer.concat(all));

  return {
    slowMs: 1000,
    close: async () => supervisor.close(),
    properties: [
      property(
        "frames come back however they are chunked",
        200,
        fc.tuple(stream, chunkSizes),
        async ([sent, sizes]) =>
          assert.deepEqual(await readAll(inChunks(encoded(sent), sizes)), { frames: sent }),
      ),
      property(
        "garbage reads the same however it is chunked, and no byte is invented",
        200,
        fc.tuple(fc.oneof(bytes(60), damaged(stream.map(encoded))), chunkSizes),
        async ([all, sizes]) => {
          const read = await readAll(inChunks(all, sizes));
          assert.deepEqual(read, await readAll([all]));
          const again = Buffer.concat(
            read.frames.map(({ type, payload }) => encodeFrame("?", payload).fill(type, 0, 1, "latin1")),
          );
          assert.deepEqual(again, all.subarray(0, again.length));
        },
      ),
      property(
        "the supervisor hands a file and an input on whole, however they are chunked",
        4,
        fc.tuple(bytes(300), bytes(300), oneOf([1, 400]), fc.boolean(), chunkSizes),
        async ([file, unit, times, asFile, sizes]) => {
          const input = Buffer.concat(Array<Buffer>(times).fill(unit));
          const sent = Buffer.concat([
            encodeFrame("W", "in/a file\0", file),
            ...(asFile ? [encodeFrame("F", input)] : []),
            encodeStep({ command: ["/bin/cat", "in/a file", "-"], caps: { ...CAPS, outputBytes: 2 ** 20 } }),
            encodeFrame("I", asFile ? "" : input),
          ]);
          const { answers, ...ending } = await converse(
            inChunks(sent, times > 1 ? [...sizes, 9000] : sizes),
            1,
          );
          assert.deepEqual(ending, { status: 0, stderr: "" });
          assert.ok(answers.find(({ type }) => type === "O")?.payload.equals(Buffer.concat([file, input])));
        },
      ),
      property(
        "the supervisor ends cleanly on garbage, or names the fault",
        20,
        fc.tuple(fc.oneof(requests, damaged(requests)), chunkSizes),
        async ([sent, sizes]) => {
          const { answers, status, stderr } = await converse(inChunks(sent, [...sizes, 500]), 0);
          assert.doesNotMatch(stderr, /ERROR: \w+Sanitizer|runtime error/);
          assert.ok(
            status === 0 || (status === GAVE_UP && stderr.includes("supervisor: ")),
            `${status} ${stderr}`,
          );
          assert.match(answers.map(({ type }) => type).join(""), /^H(OERX)*$/);
        },
      ),
    ],
  };
};
