import { LANGUAGES, type Language } from "../../game/language.js";
import type { Database } from "../database/database.js";

/** What the workers heard from in the last minute judge or prepare, by the database's own clock. On PostgreSQL only. */
export async function languagesOfLivingWorkers(database: Database): Promise<Language[]> {
  const rows = await database.read(
    (client) => client.$queryRaw<{ language: string }[]>`
      SELECT DISTINCT coalesce(offer ->> 'preparing', offer #>> '{}') AS language
      FROM "Worker", jsonb_array_elements(languages) AS offer
      WHERE "seenAt" > (now() AT TIME ZONE 'UTC') - interval '1 minute'`,
  );
  return LANGUAGES.filter((language) => rows.some((row) => row.language === language));
}
