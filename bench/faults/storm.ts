import { setTimeout as sleep } from "node:timers/promises";
import { atEach, moments, pick, random, sleepUntil, waitFor } from "../support/chance.js";

/** A process works for up to this many times as long as it took to start, so that it gets as far on a slow machine. */
const LIFE = 3;
const [OVERDUE_MS, EARLY_MS] = [10_000, 600];

/**
 * A kill waits for a process that is at work, or else a lone bot would never get up. When that puts the kills behind their
 * times, the overdue ones fall on the same process as it starts again.
 */
async function dealKills(times, services, dealt) {
  let victim;
  await atEach(times, async (n) => {
    if (victim && Date.now() - times[n] > OVERDUE_MS) await sleep(random() * EARLY_MS);
    else {
      const life = random() * LIFE;
      const ripe = () =>
        pick(services.filter(({ readyAt, startMs }) => Date.now() - readyAt >= life * startMs));
      victim = await waitFor(ripe, 300_000);
      if (!victim) throw new Error("No process has come up for five minutes.");
    }
    if (victim.readyAt) dealt["of those, of a process at work"]++;
    await victim.kill();
    dealt.kills++;
  });
}

/** Deals every kind of fault at random moments, and counts them. */
export async function storm({ cluster, discord, slack, size, span }, services) {
  const [from, to] = span();
  const dealt = {
    kills: 0,
    "of those, of a process at work": 0,
    "database crashes": 0,
    "dropped sockets": 0,
    "429s and 500s": 0,
  };
  const deal = (fault, times, action) =>
    atEach(moments(times, from, to), async () => {
      await action();
      dealt[fault]++;
    });
  discord.server.setFaults(() =>
    random() < 0.05 && ++dealt["429s and 500s"] ? pick([429, 500, "lost"]) : undefined,
  );
  await Promise.all([
    dealKills(moments(size.kills, from, to), services.all, dealt),
    deal("database crashes", cluster ? 3 : 0, () => cluster.crash().then(() => cluster.start())),
    deal("dropped sockets", 20, () => pick([discord, slack]).server.dropSockets()),
    deal("429s and 500s", 80, () => {
      const { faults } = slack.server;
      const method = pick(["response_url", "response_url", "chat.postMessage", "chat.update"]);
      faults.set(method, [...(faults.get(method) ?? []), pick([429, 500, "lose-answer"])]);
    }),
    sleepUntil(to),
  ]);
  discord.server.setFaults(() => undefined);
  return dealt;
}
