// The ways in which the fault run's duels go. Each is given one duel's channel and people.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parse } from "yaml";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { random, waitFor } from "../support/chance.js";
import { markOf } from "../support/standings.js";
import { submit } from "./submissions.js";
import { insist } from "./world.js";

/** Nobody waits half an hour: the deadline of each such duel is brought forward to a few seconds from now. */
export function hurry({ write }, where = {}) {
  const endsAt = new Date(Date.now() + 5000);
  return write((client) =>
    client.duel.updateMany({ where: { ...where, endedAt: null, endsAt: { gt: endsAt } }, data: { endsAt } }),
  );
}

const inChannel = ({ channel }) => ({ channel: { externalId: channel } });

/** As it stands when it first has these words, since an edit may take its buttons away. */
async function postWith({ chat, channel }, words) {
  const post = await waitFor(() => chat.posts(channel).find(({ text }) => words.test(text)), 180_000);
  return post && { ...post, message: { ...post.message } };
}

/** Two people have an invitation, and more an open duel. The others answer it with the button, if there is one. */
async function offer(duel, button = "") {
  const { chat, channel, people } = duel;
  const [host, ...guests] = people;
  const [words, whom] = guests.length > 1 ? ["duel open", {}] : ["duel invite", { person: guests[0].name }];
  await insist(
    chat,
    () => (duel.offers++, chat.type(host, channel, words, { ...whom, difficulty: "easy" })),
    /invited|in the open duel/,
  );
  const invitation = await postWith(duel, /to a duel\.|An open duel|has lapsed/);
  // The storm can outlast the two minutes in which an open duel gathers.
  duel.tooLate = invitation?.text.includes("has lapsed");
  if (!invitation || !button || duel.tooLate) return;
  const answered = /is on|in the open duel|declined|has (started|ended|lapsed)/;
  const press = (as) => insist(chat, () => chat.press(as, invitation, button, random() < 0.3), answered);
  const answers = await Promise.all(guests.map(press));
  duel.tooLate = answers.every((answer) => answer?.includes("has lapsed"));
}

/** The challenge's own Python solution with that verdict. */
function solutionTo(challenge, verdict) {
  const folder = join(PACKAGE_ROOT, "challenges", challenge);
  const { rejected = {} } = parse(readFileSync(join(folder, "challenge.yaml"), "utf8"));
  const kind = join(folder, "solutions", verdict === "accepted" ? "accepted" : "rejected");
  const name = readdirSync(kind).find(
    (file) => file.endsWith(".py") && (rejected[file]?.verdict ?? "accepted") === verdict,
  );
  return name && readFileSync(join(kind, name), "utf8");
}

/** Starts the duel, and has everybody send code with each of these verdicts in turn, at nearly the same moment. */
async function fight(world, duel, verdicts) {
  const { chat, channel, people } = duel;
  await offer(duel, people.length > 2 ? "Join" : "Accept");
  if (duel.tooLate) return;
  const challenge = /^Duel: .*\n+([\w-]+) · /.exec((await postWith(duel, /^Duel: /))?.text ?? "")?.[1];
  for (const verdict of challenge ? verdicts : []) {
    const source = solutionTo(challenge, verdict);
    const write = (_, n) => `${source}\n# ${markOf(n)}`;
    const send = async (as) => {
      await sleep(random() * 200);
      await insist(
        chat,
        () => submit(world, { chat, as, channel, challenge, verdict, write, echoes: false }),
        /Judging your|already been received/,
      );
    };
    if (source) await Promise.all(people.map(send));
  }
}

export const SCRIPTS = [
  { ends: "won", people: 2, play: (world, duel) => fight(world, duel, ["wrong_answer", "accepted"]) },
  { ends: "won", people: 8, play: (world, duel) => fight(world, duel, ["accepted"]) },
  {
    ends: "won",
    people: 2,
    async play(world, duel) {
      await fight(world, duel, ["wrong_answer"]);
      duel.resigner = duel.people[1];
      await insist(
        duel.chat,
        () => duel.chat.type(duel.resigner, duel.channel, "duel resign"),
        /You resigned|not in a duel/,
      );
    },
  },
  {
    ends: "drawn",
    people: 2,
    play: (world, duel) => fight(world, duel, ["wrong_answer"]).then(() => hurry(world, inChannel(duel))),
  },
  { ends: "lapsed", people: 2, play: (world, duel) => offer(duel).then(() => hurry(world, inChannel(duel))) },
  { ends: "declined", people: 2, play: (_, duel) => offer(duel, "Decline") },
  {
    ends: "void",
    people: 2,
    async play(world, duel) {
      await fight(world, duel, ["wrong_answer"]);
      // As if its challenge had been taken out of the catalogue.
      await world.write((client) =>
        client.duel.updateMany({
          where: { ...inChannel(duel), endedAt: null },
          data: { challengeId: "gone" },
        }),
      );
    },
  },
];
