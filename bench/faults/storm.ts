import { atEach, moments, pick, random, sleepUntil } from "../support/chance.js";
import { chatSettings, launch } from "../support/processes.js";

/** Two workers and two bots, each started again whenever it ends, as a service manager would. */
export async function startServices({ cluster, dataDir, discord, slack }) {
  let finished = false;
  async function pair(command, own) {
    const settings = { DATABASE_URL: cluster.url, WHETSTONE_DATA_DIR: dataDir, ...own };
    const services = [1, 2].map(() => ({ current: launch(command, settings), done: undefined }));
    for (const service of services)
      service.done = (async () => {
        while ((await service.current.ended) && !finished) service.current = launch(command, settings);
      })();
    await Promise.all(services.map(({ current }) => current.ready));
    return services;
  }
  const all = [
    ...(await pair("worker", { WHETSTONE_JUDGES: "1" })),
    ...(await pair("start", {
      ...chatSettings({ discord: discord.server, slack: slack.server }),
      WHETSTONE_JUDGES: "0",
      WHETSTONE_SUBMISSIONS_PER_MINUTE: "100",
    })),
  ];
  return {
    killOne: () => pick(all).current.stop("SIGKILL"),
    stop() {
      finished = true;
      return Promise.all(all.map(({ current, done }) => current.stop().then(() => done)));
    },
  };
}

/** Deals every kind of fault at random moments, and counts them. */
export async function storm({ cluster, discord, slack, size, span }, services) {
  const [from, to] = span();
  const dealt = { kills: 0, "database crashes": 0, "dropped sockets": 0, "429s and 500s": 0 };
  const deal = (fault, times, action) =>
    atEach(moments(times, from, to), async () => {
      await action();
      dealt[fault]++;
    });
  discord.server.setFaults(() =>
    random() < 0.05 && ++dealt["429s and 500s"] ? pick([429, 500, "lost"]) : undefined,
  );
  await Promise.all([
    deal("kills", size.kills, services.killOne),
    deal("database crashes", 3, () => cluster.crash().then(() => cluster.start())),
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
