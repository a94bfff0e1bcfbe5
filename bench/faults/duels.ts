import { rate, rating } from "openskill";
import { moments, sleepUntil, waitFor } from "../support/chance.js";
import { count } from "../support/figures.js";
import { hurry, SCRIPTS } from "./duel-scripts.js";
import { storedSubmissions } from "./submissions.js";
import { lackingIn } from "./world.js";

/** What one newcomer gains by beating another. Nobody here has a second duel. */
const GAIN = rate([[rating()], [rating()]])[0][0].mu - rating().mu;
const VOID = ["judge_fault", "outage", "unposted"];
const ENDING = /\S+(?= wins)|A draw|void and unrated|has lapsed|was declined/g;
const WORDS = { drawn: "A draw", void: "void and unrated", lapsed: "has lapsed", declined: "was declined" };

async function storedDuels({ read }) {
  const include = { channel: true, duellists: { include: { player: true } } };
  const rows = await read((client) => client.duel.findMany({ include, orderBy: { id: "asc" } }));
  return rows.map(({ channel, outcome, challengeId, startsAt, endsAt, duellists }) => ({
    channel: channel.externalId,
    outcome,
    challenge: challengeId,
    startsAt,
    endsAt,
    racers: duellists.map(({ player, busy, result, muChange }) => ({
      name: player.name,
      busy,
      result,
      gain: muChange,
    })),
  }));
}

/** On each platform, every script once for each two minutes, in a channel and with people of its own. */
export function duels(world) {
  const turns = Math.min(4, Math.ceil(world.size.seconds / 120));
  const all = world.chats.flatMap((chat) => {
    const free = [...chat.players];
    return count(turns).flatMap(() =>
      SCRIPTS.map((script) => ({
        script,
        chat,
        channel: chat.newChannel(),
        people: free.splice(-script.people),
        offers: 0,
      })),
    );
  });

  async function play() {
    const [from, to] = world.span();
    const running = all.map(async (duel) => {
      await sleepUntil(moments(1, from, to - 30_000)[0]);
      await duel.script.play(world, duel);
    });
    await Promise.all(running);
    const unended = (client) => client.duel.count({ where: { endedAt: null } });
    // One whose script was cut short must still end when its time is up.
    await waitFor(async () => (await hurry(world), (await world.read(unended)) === 0), 120_000);
  }

  async function check() {
    const [rows, stored] = [await storedDuels(world), await storedSubmissions(world)];
    const results = all.map((duel) =>
      judge(
        duel,
        rows.filter(({ channel }) => channel === duel.channel),
        stored,
      ),
    );
    const lacking = lackingIn(results);
    const endings = [...new Set(SCRIPTS.map(({ ends }) => ends))];
    const ended = (how) => results.filter(({ ending }) => ending === how).length;
    return {
      totals: Object.fromEntries(endings.map((how) => [`duels ${how}`, ended(how)])),
      broken: {
        "endings that no duel had": endings.filter((how) => ended(how) === 0).length,
        "duels missing or doubled": lacking("heldOnce"),
        "duels with the wrong result": lacking("isJust"),
        "duels with a message missing or doubled": lacking("postedOnce"),
        "duels whose channel does not show their result once": lacking("isShown"),
        "duels wrongly rated": lacking("isRated"),
        "people stuck in a duel": rows.flatMap(({ racers }) => racers).filter(({ busy }) => busy !== null)
          .length,
      },
    };
  }
  return { play, check };
}

function judge({ script, chat, channel, people, offers, resigner, tooLate }, rows, stored) {
  // An offer that was sent again for want of an answer may make a second invitation, which nobody takes up.
  const held = rows.find(({ outcome }) => outcome !== "lapsed") ?? rows[0];
  const spares = rows.filter((row) => row !== held);
  const { outcome, challenge, startsAt, endsAt, racers = [] } = held ?? {};
  const ending = VOID.includes(outcome) ? "void" : outcome;
  const [solve] = stored
    .filter((one) => people.includes(one.as) && one.challenge === challenge && one.verdict === "accepted")
    .filter(({ arrivedAt }) => arrivedAt >= startsAt && arrivedAt < endsAt)
    .toSorted((a, b) => a.arrivedAt - b.arrivedAt);
  // The storm may void any duel.
  const winner = ending === "void" ? undefined : (solve ?? (resigner && people[0]))?.name;
  const deserved = ({ name }) =>
    winner ? (name === winner ? "win" : "loss") : ending === "drawn" ? "draw" : null;
  const isFair = (racer) => {
    if (deserved(racer) === "loss") return racer.gain < 0;
    if (deserved(racer) !== "win") return Math.abs(racer.gain) < 1e-9;
    return solve ? Math.abs(racer.gain - GAIN) < 1e-9 : racer.gain > 0 && racer.gain < GAIN;
  };
  const texts = chat.posts(channel).map(({ text }) => text);
  for (const _ of spares) {
    const place = texts.findLastIndex((text) => /^p\d+ offered .* has lapsed/.test(text));
    if (place >= 0 && texts.length > 1) texts.splice(place, 1);
  }
  const shown = texts.join("\n");
  const times = (pattern) => shown.match(pattern)?.length ?? 0;
  // A statement may hold any words, so only the lines that give a result are read.
  const told = shown
    .split("\n")
    .filter((line) => /^(p\d+ (wins|offered)|A draw: |The duel is void)/.test(line));
  return {
    evidence: { platform: chat.platform, expected: script.ends, winner, rows, told },
    ending,
    heldOnce: rows.length > 0 && rows.length <= offers && spares.every((row) => row.outcome === "lapsed"),
    isJust:
      [tooLate ? "lapsed" : script.ends, "void"].includes(ending) &&
      racers.every((racer) => racer.result === deserved(racer)),
    postedOnce:
      times(/^(The invitation was|The open duel has|p\d+ (invites|offered) |An open duel)/gm) === 1 &&
      times(/^Duel: /gm) === Number(Boolean(startsAt)),
    isShown: told.join("\n").match(ENDING)?.join() === (winner ?? WORDS[ending] ?? "an ending"),
    isRated: racers.every(isFair),
  };
}
