import type { Platform } from "../game/platform.js";
import type { Announcer } from "../jobs/announcer.js";
import { DeliveryError } from "../jobs/delivery-error.js";
import { judgeableLanguages } from "../jobs/rotate.js";
import type { Services } from "../jobs/services.js";
import type { Message } from "../store/message.js";
import type { Messenger } from "./messenger.js";
import type { View } from "./view.js";
import { roundView, solveView } from "./views/round.js";
import { delayView, verdictView } from "./views/verdict.js";

export type Messengers = Partial<Record<Platform, Messenger>>;

/** Draws each message that jobs owe, and hands it to its platform. */
export function createAnnouncer(services: Services, messengers: Messengers): Announcer {
  return {
    async announce(message, { platform, key, triedAt }) {
      const messenger = messengers[platform];
      if (messenger === undefined) throw new Error(`This process does not serve ${platform}`);
      const view = draw(message, services);
      if (message.kind === "round" || message.kind === "solve") {
        return messenger.post({ ...message.to, view, key, triedAt });
      }
      await messenger.reply({ ...message.to, view });
      return undefined;
    },
  };
}

function draw(message: Message, { catalog, judge }: Services): View {
  const id = "round" in message ? message.round.challengeId : message.challengeId;
  const challenge = catalog.get(id);
  const title = challenge?.title ?? id;
  switch (message.kind) {
    case "round":
      if (challenge === undefined) {
        throw new DeliveryError(`The challenge ${id} is no longer in the catalogue.`, { permanent: true });
      }
      return roundView(challenge, judgeableLanguages(judge, challenge), message.round.closesAt);
    case "solve":
      return solveView(message.playerName, title);
    case "verdict":
      return verdictView({ id, title }, message.judgement, message.earning);
    case "delay":
      return delayView(title);
  }
}
