/** A message that did not reach its platform. The text names the cause in words that an organiser can act on. */
export class DeliveryError extends Error {
  override readonly name = "DeliveryError";
  /** Trying again cannot help until somebody mends the cause: the channel is gone, or forbidden. */
  readonly permanent: boolean;

  constructor(message: string, options: { permanent: boolean; cause?: unknown }) {
    super(message, { cause: options.cause });
    this.permanent = options.permanent;
  }
}
