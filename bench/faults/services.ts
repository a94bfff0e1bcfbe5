import { chatSettings, launch } from "../support/processes.js";

/** A process that is started again whenever it ends, as a service manager would. */
function keepRunning(command, settings) {
  let [current, finished] = [undefined, false];
  const service = {
    /** Undefined while it starts. */
    readyAt: undefined,
    startMs: 0,
    async kill() {
      service.readyAt = undefined;
      await current.stop("SIGKILL");
    },
    async stop() {
      finished = true;
      await current.stop();
    },
  };
  function start() {
    const began = Date.now();
    current = launch(command, settings);
    service.readyAt = undefined;
    void current.ended.then(() => {
      if (!finished) start().catch(() => {});
    });
    return current.ready.then(() =>
      Object.assign(service, { readyAt: Date.now(), startMs: Date.now() - began }),
    );
  }
  return Object.assign(service, { started: start() });
}

/** On PostgreSQL two workers and two bots, and on SQLite one bot that judges. */
export async function startServices({ cluster, url, dataDir, discord, slack, bots }) {
  const shared = { DATABASE_URL: url, WHETSTONE_DATA_DIR: dataDir };
  async function start(times, command, own) {
    const services = Array.from({ length: times }, () => keepRunning(command, { ...shared, ...own }));
    await Promise.all(services.map(({ started }) => started));
    return services;
  }
  const workers = await start(cluster ? 2 : 0, "worker", { WHETSTONE_JUDGES: "1" });
  bots.push(
    ...(await start(cluster ? 2 : 1, "start", {
      ...chatSettings({ discord: discord.server, slack: slack.server }),
      WHETSTONE_JUDGES: cluster ? "0" : "2",
      WHETSTONE_SUBMISSIONS_PER_MINUTE: "100",
    })),
  );
  const all = [...workers, ...bots];
  return { all, stop: () => Promise.all(all.map(({ stop }) => stop())) };
}
