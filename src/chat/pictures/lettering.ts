import { type Face, facesFor, findFace, LAST_RESORT } from "./fonts.js";

/** Text of which every cluster (a character as a reader sees it) can be drawn with `families`. */
export interface Lettering {
  clusters: string[];
  families: string;
}

/** Stands for a run of characters that no font has, and for a name with nothing to see. */
const UNKNOWN = "\ufffd";
export const ELLIPSIS = "…";

/** More than fits on any line, so the work for a longer text is bounded. */
const MOST_CLUSTERS = 120;
const MOST_CODE_UNITS = 4000;

const BLANKS = /[\s\p{Cc}\u115f\u1160\u2800\u3164\uffa0]+/gu;
/** All that is invisible, but for the joiners, selector and tags that shape words and emoji. */
const INVISIBLE = /(?!\u200c|\u200d|\ufe0f|[\u{e0020}-\u{e007f}])\p{Default_Ignorable_Code_Point}/gu;
/** The emoji font draws a keycap blank, so its digit stands alone. */
const KEYCAP = /(?<=[\d#*])(?:\ufe0f|\u20e3)+/gu;
const STACKED_ACCENTS = /([\u0300-\u036f]{2})\p{M}+/gu;
const STACKED_MARKS = /(\p{M}{4})\p{M}+/gu;

const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });

export async function letter(text: string): Promise<Lettering> {
  const line = tidy(text);
  const faces = facesFor(line);
  const used = new Set<Face>();
  const take = async (cluster: string, among: Face[]): Promise<string | undefined> => {
    const face = await findFace(cluster, among);
    if (face) used.add(face);
    return face && cluster;
  };

  await take(ELLIPSIS, faces);
  const clusters: string[] = [];
  for (const { segment } of segmenter.segment(line)) {
    if (clusters.length === MOST_CLUSTERS) {
      clusters.push(ELLIPSIS);
      break;
    }
    const [base = segment] = segment;
    const drawn = /\p{Cn}|\p{Co}|\p{Cs}/u.test(base)
      ? undefined
      : ((await take(segment, faces)) ??
        (await take(base, faces)) ??
        (await take(base.normalize("NFKC"), faces)) ??
        (await take(segment, LAST_RESORT)) ??
        (await take(base, LAST_RESORT)));
    if (drawn) clusters.push(drawn);
    else if (clusters.at(-1) !== UNKNOWN) clusters.push((await take(UNKNOWN, faces)) ?? "?");
  }
  const families = [...used].sort((a, b) => a.order - b.order).map((face) => face.family);
  return { clusters, families: families.join(",") };
}

function tidy(text: string): string {
  const line = text
    .slice(0, MOST_CODE_UNITS)
    .replace(BLANKS, " ")
    .replace(INVISIBLE, "")
    .replace(KEYCAP, "")
    .normalize("NFC")
    .replace(STACKED_ACCENTS, "$1")
    .replace(STACKED_MARKS, "$1")
    .replace(/^[\p{M}\p{Default_Ignorable_Code_Point} ]+/u, "")
    .trimEnd();
  return line === "" && text !== "" ? UNKNOWN : line;
}
