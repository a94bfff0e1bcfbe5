import type { View } from "./view.js";

export interface ChannelAddress {
  communityId: string;
  channelId: string;
}

export interface Post extends ChannelAddress {
  view: View;
  /** Names the post, in at most 25 letters, digits and dashes. */
  key: string;
  /**
   * When an earlier try began, if there was one. It may have got through, in whole or in part, so the
   * platform looks for `key` in the channel from then on and sends only what is missing.
   */
  triedAt?: Date;
}

export interface PrivateReply extends ChannelAddress {
  userId: string;
  /** From `Request.replyTo`. */
  replyTo: string;
  view: View;
}

/** How the bot speaks unasked. Each platform implements it; a failure is a `DeliveryError`. */
export interface Messenger {
  /** Gives the id of the message that holds the view's last part. */
  post(post: Post): Promise<string>;
  /** Follows up a request once its acknowledgement is out; by direct message if `replyTo` has expired. */
  reply(reply: PrivateReply): Promise<void>;
}
