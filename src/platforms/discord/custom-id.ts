import type { Invocation } from "../../chat/request.js";
import { encodeInvocation } from "../invocation-id.js";

/** Whether a button or a modal can hold this invocation in its id. */
export function fitsCustomId(invocation: Invocation): boolean {
  try {
    encodeInvocation(invocation);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
