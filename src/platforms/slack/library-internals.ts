import type { SocketModeReceiver } from "@slack/bolt";

// All that rests on how Slack's socket client works inside: two events that it does not document.
// The tests of refreshes in connection.test.ts fail when an upgrade changes them.

/** One of the library's WebSockets. There are two for a while at each refresh. */
export interface Link {
  isActive(): boolean;
}

interface Watcher {
  /** Hears each message before the library does, and says whether the library gets it. */
  admits(data: unknown, link: Link): boolean;
  closed(link: Link): void;
}

/** The library would close a link at the first word of a refresh, and never tells why one was ended. */
export function watchLinks(client: SocketModeReceiver["client"], watcher: Watcher): void {
  const [passOn] = client.listeners("ws_message");
  client.removeAllListeners("ws_message").on("ws_message", (data: unknown, isBinary: boolean, link: Link) => {
    if (watcher.admits(data, link)) passOn?.(data, isBinary, link);
  });
  client.on("close", (link: Link) => watcher.closed(link));
}
