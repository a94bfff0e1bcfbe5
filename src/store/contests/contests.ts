import { byRelevance, CONTEST_LIMITS, contestedAfter, freezeTime, phaseAt } from "../../game/contest.js";
import { reservedAfter } from "../../game/forecast.js";
import { nameKey } from "../../game/names.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Client, Database } from "../database/database.js";
import type { Place } from "../people/members.js";
import { isPosted } from "../races/messages.js";
import { unclosedIn } from "../rounds/round.js";
import { historyOf } from "../rounds/rounds.js";
import { schedulesOf } from "../rounds/schedules.js";
import { type Contest, loadContest, revealedAt, toContest } from "./contest.js";
import { enqueuePart, refreshContest } from "./refresh.js";

/** How many of a community's contests, from the latest, can be named. */
const LISTED = 200;

export interface NewContest extends Pick<Contest, "name" | "teams" | "startsAt" | "endsAt"> {
  requestId: string;
}

export interface Stock {
  /** Posted, planned for a day, or in another contest, here at any time. */
  used: ReadonlySet<string>;
  /** Those that this contest cannot have, each with where it is, such as "an open round". */
  busy: ReadonlyMap<string, string>;
}

export class Contests {
  constructor(private readonly database: Database) {}

  /** Once however often the request is repeated. `choose` runs inside the transaction; if it throws, nothing changes. */
  create(place: Place, plan: NewContest, choose: (stock: Stock) => string[], at: Date): Promise<Contest> {
    const { platform, communityId, channelId } = place;
    return this.database.write(async (client) => {
      const repeated = await client.contest.findFirst({ where: { channelId, requestId: plan.requestId } });
      if (repeated) return toContest(repeated);
      const where = { communityId, endsAt: { gt: at }, cancelledAt: null };
      const unfinished = (await client.contest.findMany({ where })).map(toContest);
      refuseClash(plan, unfinished);
      const challengeIds = choose(await stockFor(client, { ...plan, communityId }, unfinished, at)).join(" ");
      const data = { ...plan, challengeIds, platform, communityId, channelId };
      const contest = toContest(await client.contest.create({ data }));
      const { startsAt, endsAt } = contest;
      // A contest that starts at once is announced by its start.
      if (startsAt > at) await enqueuePart(client, contest, "announcement", { at });
      await enqueuePart(client, contest, "start", { at: startsAt });
      await enqueuePart(client, contest, "board", { at: startsAt });
      await enqueuePart(client, contest, "freeze", { at: freezeTime(contest) });
      await enqueuePart(client, contest, "end", { at: endsAt });
      return contest;
    });
  }

  get(id: number): Promise<Contest> {
    return this.database.read((client) => loadContest(client, id));
  }

  /** In the order in which a command without a name would mean them. */
  async list({ communityId, channelId }: Place, at: Date): Promise<Contest[]> {
    const rows = await this.database.read((client) =>
      client.contest.findMany({ where: { communityId }, orderBy: { endsAt: "desc" }, take: LISTED }),
    );
    return byRelevance(rows.map(toContest), channelId, at);
  }

  async withId({ communityId }: Place, id: number): Promise<Contest | undefined> {
    const row = await this.database.read((client) =>
      client.contest.findFirst({ where: { id, communityId } }),
    );
    return row ? toContest(row) : undefined;
  }

  revealed({ communityId }: Place, at: Date): Promise<Set<string>> {
    return this.database.read((client) => revealedAt(client, communityId, at));
  }

  /** False if it is final or cancelled already. One that only awaits verdicts can still be cancelled. */
  cancel(id: number, at: Date): Promise<boolean> {
    return this.database.write(async (client) => {
      const contest = await loadContest(client, id);
      if (["final", "cancelled"].includes(phaseAt(contest, at))) return false;
      await client.contest.update({ where: { id }, data: { cancelledAt: at } });
      const subject = { in: ["start", "board", "freeze", "end"].map((part) => `${id} ${part}`) };
      await client.delivery.deleteMany({ where: { kind: "contest", subject, tries: 0 } });
      for (const part of ["announcement", "start", "board"] as const) {
        const shown = await isPosted(client, { ...contest, kind: "contest", part });
        const underWay = await client.delivery.count({
          where: { kind: "contest", subject: `${id} ${part}` },
        });
        if (shown || underWay > 0) await enqueuePart(client, contest, part, { at, urgent: true });
      }
      // An edit tells nobody, and people may be in the middle of it.
      await enqueuePart(client, contest, "podium", { at });
      return true;
    });
  }

  /** For the moments at which the clock changes what a contest's messages show. */
  turn(id: number, at: Date): Promise<void> {
    return this.database.write(async (client) => {
      const contest = await loadContest(client, id);
      await refreshContest(client, id, at, { urgent: true });
      if (at < contest.endsAt) return;
      for (const part of ["announcement", "start"] as const)
        if (await isPosted(client, { ...contest, kind: "contest", part }))
          await enqueuePart(client, contest, part, { at });
    });
  }
}

function refuseClash({ name }: NewContest, unfinished: Contest[]): void {
  if (unfinished.length >= CONTEST_LIMITS.unfinished)
    throw new Refusal(
      `${unfinished.length} contests are coming or running, which is the most; cancel one first.`,
    );
  if (unfinished.some((other) => nameKey(other.name) === nameKey(name)))
    throw new Refusal(`A contest called ${quote(name)} is coming or running; give this one another name.`);
}

async function stockFor(
  client: Client,
  { communityId, startsAt, endsAt }: NewContest & { communityId: number },
  unfinished: Contest[],
  at: Date,
): Promise<Stock> {
  const busy = new Map<string, string>();
  const rounds = (await unclosedIn(client, communityId, at)).map(({ round }) => round);
  for (const { challengeId, closesAt } of rounds)
    if (closesAt > startsAt || startsAt <= at) busy.set(challengeId, "an open round");
  const duels = await client.duel.findMany({
    where: { communityId, endedAt: null, endsAt: { gt: startsAt } },
  });
  for (const { challengeId } of duels) if (challengeId !== null) busy.set(challengeId, "a duel");
  for (const other of unfinished.filter((one) => one.startsAt < endsAt && one.endsAt > startsAt))
    for (const id of other.challengeIds) busy.set(id, "another contest");
  const contests = await client.contest.findMany({ where: { communityId } });
  const used = new Set([
    ...(await historyOf(client, communityId)).keys(),
    ...reservedAfter(await schedulesOf(client, communityId), at),
    ...contestedAfter(contests.map(toContest), new Date(0)),
  ]);
  return { used, busy };
}
