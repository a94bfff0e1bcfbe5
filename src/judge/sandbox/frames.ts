import type { Readable } from "node:stream";

/** The supervisor's wire format: a type letter, a 32-bit little-endian length, and that many bytes. */
export interface Frame {
  type: string;
  payload: Buffer;
}

const HEADER_BYTES = 5;
/** Above the largest output cap that a challenge may set. */
const MAX_PAYLOAD_BYTES = 17 * 2 ** 20;

export function encodeFrame(type: string, ...parts: (string | Uint8Array)[]): Buffer {
  const frame = Buffer.concat([
    Buffer.alloc(HEADER_BYTES, type),
    ...parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)),
  ]);
  frame.writeUInt32LE(frame.length - HEADER_BYTES, 1);
  return frame;
}

export async function* readFrames(stream: Readable): AsyncGenerator<Frame, void> {
  let chunks: Buffer[] = [];
  let buffered = 0;
  let needed = HEADER_BYTES;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    buffered += chunk.length;
    if (buffered < needed) continue;
    let bytes = Buffer.concat(chunks);
    for (needed = frameLength(bytes); bytes.length >= needed; needed = frameLength(bytes)) {
      yield { type: bytes.toString("latin1", 0, 1), payload: bytes.subarray(HEADER_BYTES, needed) };
      bytes = bytes.subarray(needed);
    }
    chunks = [bytes];
    buffered = bytes.length;
  }
}

function frameLength(bytes: Buffer): number {
  if (bytes.length < HEADER_BYTES) return HEADER_BYTES;
  const length = bytes.readUInt32LE(1);
  if (length > MAX_PAYLOAD_BYTES) throw new Error(`The container sent a frame of ${length} bytes.`);
  return HEADER_BYTES + length;
}
