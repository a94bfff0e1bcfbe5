import { parseTeamName } from "../../src/game/team.js";
import { atEach, moments, pick, waitFor } from "../support/chance.js";
import { anyVerdict, boardAgrees, countStandings, podiumAgrees, writeSums } from "../support/standings.js";
import { storedSubmissions, submit } from "./submissions.js";
import { insist, lackingIn } from "./world.js";

/** Few enough that the posted board shows them all. */
const PEOPLE = 10;
const TEAMS = ["Red", "Green", "Blue", "Gold"];
const HEADINGS = [/^Contest: /, /^(Final standings|Scoreboard): /, /^Podium: /];

/** On each platform one that starts at once, and one of teams that is announced first. Both end in the storm. */
export async function contests(world) {
  const { chats, store, read, size } = world;
  const minutes = Math.floor(size.seconds / 60);
  const plans = [
    { name: "Solo", start: "now", length: `${Math.max(1, minutes - 1)}m`, teams: "no" },
    { name: "Relay", start: "+1m", length: `${Math.max(1, minutes - 2)}m`, teams: "yes" },
  ];
  const all = plans.flatMap((plan, place) => {
    const ids = ["a", "b", "c"].map((letter) => `${plan.name.toLowerCase()}-${letter}`);
    const challenges = writeSums(world.dataDir, ids);
    return chats.map((chat) => {
      const people = chat.players.slice(place * PEOPLE, (place + 1) * PEOPLE);
      const sideOf = (one) => (plan.teams === "yes" ? TEAMS[people.indexOf(one) % TEAMS.length] : one.name);
      return { plan, challenges, chat, people, sideOf, channel: chat.newChannel(), joined: [] };
    });
  });
  for (const { chat, people, sideOf, channel } of all.filter(({ plan }) => plan.teams === "yes"))
    for (const [n, one] of people.entries())
      await store.teams[n < TEAMS.length ? "create" : "join"](
        await chat.enter(one, channel),
        parseTeamName(sideOf(one)),
      );

  const spanOf = ({ chat, plan }) =>
    read((client) =>
      client.contest.findFirst({
        where: { platform: chat.platform, name: plan.name },
        include: { contestants: { include: { player: true } } },
      }),
    );

  async function hold(contest) {
    const { plan, challenges, chat, people, channel, joined } = contest;
    await insist(
      chat,
      () => chat.type(chat.admin, channel, "contest create", { ...plan, challenges: challenges.join() }),
      /Contest: |is coming or running/,
    );
    const post = await waitFor(
      () => chat.posts(channel).find(({ text }) => text.includes("You can join late")),
      60_000,
    );
    if (!post) return;
    // As it stands now, for its Join button goes at the end.
    const invitation = { ...post, message: { ...post.message } };
    const join = async (as) => {
      const answer = await insist(
        chat,
        () => chat.press(as, invitation, "Join"),
        /You are (already )?in|has ended/,
      );
      if (answer?.includes("You are")) joined.push(as);
    };
    const { startsAt, endsAt } = await spanOf(contest);
    await Promise.all([
      ...people.map(join),
      // The last few come too late.
      atEach(moments(Math.max(20, Math.ceil(size.submissions / 15)), +startsAt, +endsAt + 2000), async () => {
        await chat.reachable();
        if (joined.length > 0)
          submit(world, {
            chat,
            channel,
            as: pick(joined),
            challenge: pick(challenges),
            verdict: anyVerdict(),
          });
      }),
    ]);
  }

  async function judge(contest, stored) {
    const { plan, challenges, chat, joined, sideOf, channel } = contest;
    const span = await spanOf(contest);
    const tries = stored
      .filter((one) => one.chat === chat && challenges.includes(one.challenge))
      .map((one) => ({ ...one, name: sideOf(one.as) }));
    // A Join may have been stored although its answer was lost.
    const entered = span?.contestants.map(({ player }) => player) ?? [];
    const field = [
      ...joined,
      ...contest.people.filter((one) => entered.some(({ name }) => name === one.name)),
    ];
    const counted = countStandings(span ?? {}, [...new Set(field.map(sideOf))], tries);
    const texts = chat.posts(channel).map(({ text }) => text);
    const [openings, boards, podiums] = HEADINGS.map((heading) => texts.filter((text) => heading.test(text)));
    return {
      evidence: { platform: chat.platform, counted: counted.map(({ words }) => words), texts },
      tries: tries.length,
      isFinal: Boolean(span?.finalAt) && boards[0]?.startsWith("Final standings"),
      postedOnce:
        openings.length === (plan.start === "now" ? 1 : 2) && boards.length === 1 && podiums.length === 1,
      boardIsTrue: boardAgrees(boards[0] ?? "", counted),
      podiumIsTrue: podiumAgrees(podiums[0] ?? "", counted),
    };
  }

  async function check() {
    const stored = await storedSubmissions(world);
    const results = await Promise.all(all.map((contest) => judge(contest, stored)));
    const lacking = lackingIn(results);
    return {
      totals: {
        contests: all.length,
        "tries in contests": results.reduce((sum, { tries }) => sum + tries, 0),
      },
      broken: {
        "no contest had a try": Number(results.every(({ tries }) => tries === 0)),
        "contests that never became final": lacking("isFinal"),
        "contests with a message missing or doubled": lacking("postedOnce"),
        "final boards that differ from the count": lacking("boardIsTrue"),
        "podiums that differ from the count": lacking("podiumIsTrue"),
      },
    };
  }
  return { play: () => Promise.all(all.map(hold)), check };
}
