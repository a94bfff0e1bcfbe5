import { DeliveryError } from "../../jobs/delivery-error.js";
import type { Services } from "../../jobs/services.js";
import type { Delivery } from "../../store/outbox/deliveries.js";
import type { Errand } from "../../store/outbox/errand.js";
import type { Messenger } from "../messenger.js";

/** Does one owed errand. It may be tried again after a crash, and a failure is a `DeliveryError`. */
export type DoErrand = (
  errand: Errand & Pick<Delivery, "platform" | "key" | "triedAt">,
  services: Services,
  messenger: Messenger,
) => Promise<void>;

/** Whether an edit's message is gone for good. A bot that is shut out may be let in again. */
export function isGone(error: unknown): boolean {
  if (!(error instanceof DeliveryError) || !error.permanent) return false;
  return error.loss === undefined || error.loss === "deleted" || error.loss === "archived";
}
