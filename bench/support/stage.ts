import { CALLERS } from "./callers.js";
import { chatSettings, launch, workFolder } from "./processes.js";
import { freshSolution } from "./rivals.js";
import { writeChallenge } from "./subject.js";

const ADMIN = { id: "1", name: "admin", permissions: 8 };
const [ACKNOWLEDGE_MS, ANSWER_MS] = [3000, 600_000];

export class Unacknowledged extends Error {}

/** A bot in its own process, on a loopback chat server. With `slack` it is on that one too. */
export async function stage({
  settings = {},
  platform = "discord",
  delayMs = 0,
  slack = null,
  dataDir = workFolder(),
  wrapper = [],
} = {}) {
  writeChallenge(dataDir);
  const { server, call } = await CALLERS[platform](delayMs);
  const all = { WHETSTONE_DATA_DIR: dataDir, WHETSTONE_SUBMISSIONS_PER_MINUTE: "9999", ...settings };
  const bot = launch("start", { ...all, ...chatSettings({ slack, [platform]: server }) }, wrapper);
  await bot.ready;
  let people = 1_000_000;

  /** Runs a command as a new person, and times its acknowledgement and the answer that matches `done`. */
  function timed(words, options, done, as = { id: String(++people), name: `player ${people}` }) {
    const began = performance.now();
    let acknowledged: number;
    return new Promise<{ acknowledged: number; answered: number; text: string }>((resolve, reject) => {
      const late = () => reject(new Unacknowledged(`/${words} was not acknowledged in time`));
      let deadline = setTimeout(late, ACKNOWLEDGE_MS);
      let finished = false;
      call(as, words, options, (text) => {
        if (finished) return;
        const answered = performance.now() - began;
        acknowledged ??= answered;
        clearTimeout(deadline);
        finished = done.test(text);
        if (finished) resolve({ acknowledged, answered, text });
        else
          deadline = setTimeout(() => reject(new Error(`/${words} got no last answer: ${text}`)), ANSWER_MS);
      });
    });
  }

  async function submit(language, challenge = "sum", source = freshSolution(language)) {
    const timing = await timed("submit", { challenge, language, code: source }, /## [A-Z][a-z ]+\\*:/);
    if (!timing.text.includes("Accepted")) throw new Error(`Not accepted: ${timing.text}`);
    return timing;
  }

  return {
    discord: platform === "discord" ? server : undefined,
    bot,
    settings: all,
    timed,
    submit,
    openRound: (challenge = "sum") => timed("challenge-admin post", { challenge }, /Opened/, ADMIN),
    async close() {
      await bot.stop();
      await server.close();
    },
  };
}
