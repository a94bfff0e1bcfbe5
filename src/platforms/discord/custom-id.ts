import { randomBytes } from "node:crypto";
import type { Invocation } from "../../chat/request.js";
import { encodeInvocation, MAX_ID_LENGTH } from "../invocation-id.js";

/** A phone shows what it first saw under a modal's id, so each gets a random tail, as far as there is room. */
export function freshModalId(invocation: Invocation): string {
  return `${encodeInvocation(invocation)}|${randomBytes(6).toString("base64url")}`.slice(0, MAX_ID_LENGTH);
}

/** The tail is the only piece without an equals sign. */
export function withoutTail(modalId: string): string {
  return modalId.replace(/\|[\w-]*$/, "");
}
