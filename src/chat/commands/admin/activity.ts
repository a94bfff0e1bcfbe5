import type { Call } from "../../command.js";
import { activityPicture } from "../../pictures/pictures.js";
import { unlessSwamped } from "../../pictures/unless-swamped.js";
import type { Block } from "../../view.js";
import { bold, lines } from "../../views/blocks.js";
import { count, percent, shortDate } from "../../views/wording.js";

const WEEKS = 8;

export async function activityBlocks(call: Call): Promise<Block[]> {
  const weeks = await call.store.activity.weeks(call.member, WEEKS, call.at);
  if (weeks.length === 0) return [];
  const first = weeks.findIndex(({ active }) => active > 0);
  if (first < 0) return [lines([[bold("Activity")], [`Nobody has played in the last ${WEEKS} weeks.`]])];
  const rows = weeks.map(({ monday, active, solved }, index) => {
    const when = index === WEEKS - 1 ? "This week so far" : `Week of ${shortDate(monday)}`;
    const share = active > 0 ? `, ${percent(solved, active)} solved` : "";
    return [`${when}: ${count(active, "active player")}${share}`];
  });
  const picture = await unlessSwamped(call, () => activityPicture(weeks));
  return [lines([[bold("Activity")], ...rows.slice(first)]), ...(picture ? [picture] : [])];
}
