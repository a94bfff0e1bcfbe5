import type { Platform } from "../game/platform.js";
import type { Announcer } from "../jobs/announcer.js";
import { DeliveryError } from "../jobs/delivery-error.js";
import { judgeableLanguages } from "../jobs/rotate.js";
import type { Services } from "../jobs/services.js";
import { problemOf } from "../jobs/waiting.js";
import type { Run } from "../store/submissions/runs.js";
import { type Errand, isErrand } from "../store/outbox/errand.js";
import type { Message } from "../store/outbox/message.js";
import { drawContest } from "./contests/errand.js";
import { contestLine } from "./contests/verdict.js";
import { drawDuel } from "./duels/errand.js";
import { duelLine } from "./duels/verdict.js";
import { sendReminder } from "./errands/reminder.js";
import { drawLiveBoard } from "./errands/board.js";
import { postRecap } from "./errands/recap.js";
import { syncRoles } from "./errands/roles.js";
import type { DoErrand } from "./errands/errand.js";
import type { Messenger } from "./messenger.js";
import type { View } from "./view.js";
import { podiumView } from "./views/podium.js";
import { countView, postView } from "./views/post.js";
import { progressNews } from "./views/progress.js";
import { roundView } from "./views/round.js";
import { runResultView } from "./views/run.js";
import { delayView, type RaceNews, unattendedView, verdictView } from "./views/verdict.js";

export type Messengers = Partial<Record<Platform, Messenger>>;

const ERRANDS: Record<Errand["kind"], DoErrand> = {
  reminder: sendReminder,
  board: drawLiveBoard,
  recap: postRecap,
  roles: syncRoles,
  duel: drawDuel,
  contest: drawContest,
};

/** Draws each message that jobs owe, and hands it to its platform. */
export function createAnnouncer(services: Services, messengers: Messengers): Announcer {
  return {
    async announce(message, { platform, key, triedAt }) {
      const messenger = messengers[platform];
      if (messenger === undefined) throw new Error(`This process does not serve ${platform}`);
      if (isErrand(message)) {
        await ERRANDS[message.kind]({ ...message, platform, key, triedAt }, services, messenger);
        return undefined;
      }
      const view = await draw(message, services);
      if (message.kind === "verdict" || message.kind === "delay" || message.kind === "run") {
        await messenger.reply({ ...message.to, view });
      } else if (message.kind === "solve" && message.shown) {
        await messenger.edit({
          ...message.to,
          view,
          messageId: message.shown.messageId,
          key: message.shown.key,
        });
      } else {
        const thread = message.kind === "round" ? `Discuss: ${titleOf(message.round, services)}` : undefined;
        const ping =
          message.kind === "round" ? await services.store.reminders.pingOf(message.round) : undefined;
        return messenger.post({ ...message.to, view, key, triedAt, thread, ping });
      }
      return undefined;
    },
  };
}

function titleOf({ challengeId }: { challengeId: string }, { catalog }: Services): string {
  return catalog.get(challengeId)?.title ?? challengeId;
}

async function draw(message: Exclude<Message, Errand>, services: Services): Promise<View> {
  switch (message.kind) {
    case "round":
      return drawPost(message, services);
    case "solve":
      if (message.shown?.posted) return drawPost(message, services);
      return countView(message.news.solvers, titleOf(message.round, services));
    case "podium":
      return podiumView(message.month, message.podium, await bestTeams(message, services));
    case "verdict":
      return verdictView(
        {
          id: message.challengeId,
          title: titleOf(message, services),
          hints: services.catalog.get(message.challengeId)?.hints,
        },
        message.judgement,
        message.earning,
        {
          ...message.intake,
          progress: message.progress && progressNews(message.progress, message.challengeId, services.catalog),
          formerVerdict: message.formerVerdict,
          race: await raceNews(message, services),
        },
      );
    case "run":
      return runResultView(
        titleOf(message.run, services),
        message.run,
        message.judgement,
        causeOf(message.run, services),
      );
    case "delay":
      return (message.unattended ? unattendedView : delayView)(
        titleOf(message, services),
        causeOf(message, services),
      );
  }
}

function causeOf(
  { challengeId, language }: Pick<Run, "challengeId" | "language">,
  services: Services,
): string | undefined {
  return language && problemOf(services, { challengeId, language });
}

async function raceNews(
  { race, judgement }: Message & { kind: "verdict" },
  services: Services,
): Promise<RaceNews | undefined> {
  if (!race) return undefined;
  const { duelId, contestId, submissionId } = race;
  const judged = { submissionId, verdict: judgement.verdict };
  if (duelId) return duelLine(duelId, judged, services);
  return contestId ? contestLine(contestId, judged, services) : undefined;
}

function drawPost(
  { round, news }: Message & { kind: "round" | "solve" },
  { catalog, judge }: Services,
): View {
  const { challengeId, closesAt } = round;
  const challenge = catalog.get(challengeId);
  if (challenge === undefined) {
    throw new DeliveryError(`The challenge ${challengeId} is no longer in the catalogue.`, {
      permanent: true,
    });
  }
  const view = roundView(challenge, judgeableLanguages(judge, challenge), closesAt);
  return postView(view, { ...news, challengeId }, catalog);
}

async function bestTeams(
  { communityId, month }: Message & { kind: "podium" },
  { store }: Services,
): Promise<{ name: string; points: number }[]> {
  const { top } = await store.boards.teams({ communityId }, month, 10);
  return top.filter(({ rank }) => rank === 1);
}
