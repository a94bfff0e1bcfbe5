import type pg from "pg";
import { LANGUAGES, type Language } from "../../../game/language.js";

/** Longer than a worker takes to restart. */
export const ABSENCE = "20 seconds";
export const UTC_NOW = "(now() AT TIME ZONE 'UTC')";

/** An entry of a worker's `languages`. A bare name is a language that it judges now. */
export type Offer = Language | { preparing: Language } | { failed: Language; cause: string };

/** What the workers can judge between them. All but `known` speak of those that are alive. */
export interface Fleet {
  /** Judged in the last week, so that a worker's restart turns no language off. */
  known: Language[];
  ready: Language[];
  preparing: Language[];
  /** Why a runner could not be prepared. */
  failed: Partial<Record<Language, string>>;
}

export async function readFleet(pool: pg.Pool): Promise<Fleet> {
  const { rows } = await pool.query<{ offer: Offer; alive: boolean }>(
    `SELECT offer, max("seenAt") > ${UTC_NOW} - interval '${ABSENCE}' AS alive
     FROM "Worker", jsonb_array_elements(languages) AS offer
     WHERE "seenAt" > ${UTC_NOW} - interval '7 days' GROUP BY offer`,
  );
  const living = rows.filter(({ alive }) => alive).map(({ offer }) => offer);
  const notes = living.filter((offer) => typeof offer !== "string");
  return {
    known: LANGUAGES.filter((language) => rows.some(({ offer }) => offer === language)),
    ready: LANGUAGES.filter((language) => living.includes(language)),
    preparing: LANGUAGES.filter((language) =>
      notes.some((note) => "preparing" in note && note.preparing === language),
    ),
    failed: Object.fromEntries(
      notes.flatMap((note) => ("failed" in note ? [[note.failed, note.cause]] : [])),
    ),
  };
}
