import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";
import { serveHttp } from "./http.js";
import { showModal } from "./methods.js";
import type { Interaction } from "./people.js";
import type { Json } from "./reading.js";
import { APP_TOKEN, BOT_TOKEN, DEADLINE_MS, Rejection, Workspace } from "./workspace.js";

export type SlackServer = Awaited<ReturnType<typeof startSlackServer>>;

/** A loopback Slack. It needs no test runner, so a script can start it and point another process at it. */
export async function startSlackServer(port = 0) {
  const slack = new Workspace().setMaxListeners(0);
  let appTokenRevoked = false;
  const http = createServer((request, response) => {
    if (appTokenRevoked && request.url === "/api/apps.connections.open")
      return void response.end(JSON.stringify({ ok: false, error: "token_revoked" }));
    serveHttp(slack, request, response).catch((error) => {
      // A client that was killed in mid-request did nothing wrong.
      if (request.complete) slack.reject(request.url ?? "", String(error));
      response.destroy();
    });
  });
  const sockets = new WebSocketServer({ server: http, path: "/socket" });
  const awaited = new Map<string, (payload: Json | undefined) => void>();
  let connections = 0;

  sockets.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    socket.on("close", () => slack.emit("change"));
    socket.on("message", (data: Buffer) => {
      const { envelope_id, payload } = JSON.parse(data.toString());
      slack.carry(() => awaited.get(envelope_id)?.(payload ?? {}));
    });
    socket.send(JSON.stringify({ type: "hello" }));
    connections++;
    slack.emit("change");
  });
  await once(http.listen(port, "127.0.0.1"), "listening");
  slack.origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;

  function acknowledged({ type, user, channel, payload: sent }: Interaction, payload: Json) {
    if (type === "slash_commands" && (payload.text || payload.blocks)) {
      const to = payload.response_type === "in_channel" ? undefined : user;
      slack.deliver({ via: "ack", channel, to, body: payload });
    } else if (payload.response_action === "update") {
      showModal(slack, user, payload.view);
    } else if (payload.response_action === "errors") {
      for (const [blockId, text] of Object.entries(payload.errors)) {
        if (!(blockId in sent.view.state.values)) throw new Rejection(`invalid_block_id ${blockId}`);
        const blocks = [{ type: "section", text: { type: "plain_text", text } }];
        slack.deliver({ via: "field_error", channel, to: user, body: { blocks } });
      }
    }
  }

  /** Gives the acknowledgement's payload, or nothing if it missed the deadline. */
  async function send(interaction: Interaction): Promise<Json | undefined> {
    const socket = await slack.until(() =>
      [...sockets.clients].findLast((each) => each.readyState === each.OPEN),
    );
    const id = slack.newId("envelope-");
    return new Promise((resolve) => {
      const deadline = setTimeout(() => {
        slack.reject(interaction.type, "not acknowledged within 3 s");
        awaited.get(id)?.(undefined);
      }, DEADLINE_MS);
      awaited.set(id, (payload) => {
        clearTimeout(deadline);
        awaited.delete(id);
        try {
          if (payload) acknowledged(interaction, payload);
        } catch (error) {
          slack.reject("acknowledgement", String(error));
        }
        resolve(payload);
      });
      const envelope = JSON.stringify({
        envelope_id: id,
        type: interaction.type,
        payload: interaction.payload,
      });
      slack.carry(() => socket.send(envelope));
    });
  }

  function dropSockets() {
    for (const socket of sockets.clients) socket.terminate();
  }

  return Object.assign(slack, {
    tokens: { botToken: BOT_TOKEN, appToken: APP_TOKEN, apiUrl: `${slack.origin}/api/` },
    send,
    dropSockets,
    revokeAppToken() {
      appTokenRevoked = true;
      dropSockets();
    },
    /** How many sockets have ever been opened. */
    connections: () => connections,
    /** Gives a way to end the sockets that were told, as Slack does some ten seconds later. */
    askToReconnect(reason = "refresh_requested") {
      const told = [...sockets.clients];
      for (const socket of told) socket.send(JSON.stringify({ type: "disconnect", reason }));
      return () => told.forEach((socket) => socket.close());
    },
    /** With none, Slack shows the person an error and the command is lost. */
    openSockets: () => [...sockets.clients].filter((each) => each.readyState === each.OPEN).length,
    async close() {
      for (const settle of awaited.values()) settle(undefined);
      dropSockets();
      sockets.close();
      http.closeAllConnections();
      await once(http.close(), "close");
    },
  });
}
