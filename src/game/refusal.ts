/**
 * A request that cannot be met, for a reason its sender can mend. The message is one plain sentence that
 * names the cause, and is shown as it is; any other error is logged and never shown to a player.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
}
