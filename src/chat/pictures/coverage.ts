import { promisify } from "node:util";
import { brotliDecompress } from "node:zlib";

/** Inclusive ranges of code points. */
export type Coverage = [first: number, last: number][];

const WOFF2_HEADER = 48;
const TAG = { cmap: 0, glyf: 10, loca: 11, spelledOut: 63 };

export function covers(coverage: Coverage, characters: number[]): boolean {
  return characters.every((code) => coverage.some(([first, last]) => first <= code && code <= last));
}

/** Reads a CSS `unicode-range`, such as "U+20-7E,U+A9". */
export function declaredCoverage(ranges: string): Coverage {
  return ranges.split(",").map((range) => {
    const [first = "", last = first] = range.trim().slice(2).split("-");
    return [Number.parseInt(first, 16), Number.parseInt(last, 16)];
  });
}

/**
 * The characters that a WOFF2 font really has; its package declares more. The canvas cannot tell, and
 * font libraries unpack in JavaScript on the main thread.
 */
export async function actualCoverage(woff2: Buffer): Promise<Coverage> {
  const { packedAt, cmapAt } = readDirectory(woff2);
  const tables = await promisify(brotliDecompress)(
    woff2.subarray(packedAt, packedAt + woff2.readUInt32BE(20)),
    {
      chunkSize: 1 << 18,
    },
  );
  const cmap = tables.subarray(cmapAt);
  const maps = Array.from({ length: cmap.readUInt16BE(2) }, (_, i) =>
    cmap.subarray(cmap.readUInt32BE(8 + 8 * i)),
  );
  const wide = maps.find((map) => map.readUInt16BE(0) === 12);
  if (wide) {
    return Array.from({ length: wide.readUInt32BE(12) }, (_, i) => [
      wide.readUInt32BE(16 + 12 * i),
      wide.readUInt32BE(20 + 12 * i),
    ]);
  }
  const narrow = maps.find((map) => map.readUInt16BE(0) === 4);
  return narrow ? readSegments(narrow) : [];
}

function readDirectory(woff2: Buffer): { packedAt: number; cmapAt: number } {
  let at = WOFF2_HEADER;
  const base128 = (high = 0): number => {
    const byte = woff2.readUInt8(at++);
    const value = high * 128 + (byte & 127);
    return byte & 128 ? base128(value) : value;
  };
  let cmapAt = 0;
  for (let left = woff2.readUInt16BE(12), offset = 0; left > 0; left--) {
    const flags = woff2.readUInt8(at++);
    const tag = flags & 63;
    if (tag === TAG.spelledOut) at += 4;
    if (tag === TAG.cmap) cmapAt = offset;
    const length = base128();
    const untransformed = tag === TAG.glyf || tag === TAG.loca ? 3 : 0;
    offset += flags >> 6 === untransformed ? length : base128();
  }
  return { packedAt: at, cmapAt };
}

function readSegments(map: Buffer): Coverage {
  const column = map.readUInt16BE(6);
  const coverage: Coverage = [];
  for (let i = 0; i < column; i += 2) {
    const last = map.readUInt16BE(14 + i);
    const first = map.readUInt16BE(16 + column + i);
    const listAt = 16 + 3 * column + i;
    const list = map.readUInt16BE(listAt);
    if (list === 0) coverage.push([first, last]);
    // A segment that lists its glyphs may have holes.
    for (let code = first; list !== 0 && code <= last; code++) {
      if (map.readUInt16BE(listAt + list + 2 * (code - first)) !== 0) coverage.push([code, code]);
    }
  }
  return coverage;
}
