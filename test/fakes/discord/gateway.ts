import type { Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import { APPLICATION_ID, BOT_USER, GUILD_ID, newId, type State, TOKEN } from "./state.js";

interface Session {
  socket: WebSocket;
  shard: [id: number, count: number];
  /** Every dispatch so far, for replay after a resume. */
  frames: string[];
}

const OP = { heartbeat: 1, identify: 2, resume: 6, invalidSession: 9, hello: 10, heartbeatAck: 11 };

const IDENTIFY_GAP_MS = 5000;
const [INVALID_SHARD, SHARDING_REQUIRED] = [4010, 4011];

/** What belongs to no server goes to shard 0. */
function hears([id, count]: Session["shard"], guildId = "0") {
  return (BigInt(guildId) >> 22n) % BigInt(count) === BigInt(id);
}

export function attachGateway(server: Server, state: State, url: string) {
  const sockets = new WebSocketServer({ server });
  const sessions = new Map<string, Session>();
  const lastIdentifies = new Map<number, number>();
  let refusing: number | undefined;

  function send(session: Session, t: string, d: unknown) {
    const frame = JSON.stringify({ op: 0, s: session.frames.length + 1, t, d });
    session.frames.push(frame);
    if (session.socket.readyState === session.socket.OPEN) session.socket.send(frame);
  }

  /** Tests of one shard restart their bot without waiting, so only several are held to the five seconds. */
  function isTooSoon([id, count]: Session["shard"]) {
    const bucket = id % state.sharding.maxConcurrency;
    if (count > 1 && performance.now() - (lastIdentifies.get(bucket) ?? -Infinity) < IDENTIFY_GAP_MS)
      return true;
    lastIdentifies.set(bucket, performance.now());
    return false;
  }

  function identify(socket: WebSocket, shard: Session["shard"] = [0, 1]) {
    if (!(shard[0] >= 0 && shard[0] < shard[1])) return socket.close(INVALID_SHARD);
    const guilds = state.listed.filter((guildId) => hears(shard, guildId));
    if (guilds.length > state.sharding.mostServers) return socket.close(SHARDING_REQUIRED);
    if (isTooSoon(shard)) {
      state.rejections.push(`gateway: shard ${shard[0]} identified too soon`);
      return socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
    }
    const id = newId();
    const session = { socket, shard, frames: [] };
    sessions.set(id, session);
    send(session, "READY", {
      user: BOT_USER,
      application: { id: APPLICATION_ID, flags: 0 },
      session_id: id,
      resume_gateway_url: url,
      shard,
      guilds: guilds.map((guildId) => ({ id: guildId, unavailable: true })),
    });
    for (const guildId of guilds) {
      const known = guildId === GUILD_ID ? state.guild : {};
      send(session, "GUILD_CREATE", { id: guildId, unavailable: false, ...known });
    }
  }

  function resume(socket: WebSocket, id: string, sequence: number) {
    const session = sessions.get(id);
    if (!session) return socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
    session.socket = socket;
    for (const frame of session.frames.slice(sequence)) socket.send(frame);
    send(session, "RESUMED", {});
  }

  sockets.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    socket.on("close", (code) => {
      // A clean goodbye ends the session; anything else leaves it open to a resume.
      for (const [id, session] of sessions)
        if (session.socket === socket && code === 1000) sessions.delete(id);
      state.events.emit("change");
    });
    socket.on("message", (frame: Buffer) => {
      const { op, d } = JSON.parse(frame.toString());
      if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
      if (op !== OP.identify && op !== OP.resume) return;
      if (refusing !== undefined) socket.close(refusing);
      else if (d.token !== TOKEN) {
        state.rejections.push("gateway: 4004 Authentication failed");
        socket.close(4004);
      } else if (op === OP.identify) identify(socket, d.shard);
      else resume(socket, d.session_id, d.seq);
      state.events.emit("change");
    });
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
  });

  return {
    dispatch: (type: string, data: object) => {
      const { id, guild_id: guildId } = data as { id?: string; guild_id?: string };
      const about = guildId ?? (type.startsWith("GUILD_") ? id : undefined);
      for (const session of sessions.values()) if (hears(session.shard, about)) send(session, type, data);
    },
    /** How many clients would get an event now. */
    connections: () =>
      [...sessions.values()].filter(({ socket }) => socket.readyState === socket.OPEN).length,
    /** Adds a server with one channel on a shard, before the bot connects. */
    addServer: (shard: number, count: number) => {
      const guildId = String(
        (BigInt(count) * (200_000_000_000n / BigInt(count) + BigInt(state.listed.length)) + BigInt(shard)) <<
          22n,
      );
      const channelId = newId();
      state.listed.push(guildId);
      state.joined.add(guildId);
      state.channels.set(channelId, { messages: [], access: "full" });
      return { guildId, channelId };
    },
    /** Closes each socket with the code, and every later one as it logs in, until called without a code. */
    closeGateway: (code?: number) => {
      refusing = code;
      if (code !== undefined) for (const socket of sockets.clients) socket.close(code);
    },
    dropSockets: () => {
      for (const socket of sockets.clients) socket.terminate();
    },
  };
}
export type Gateway = ReturnType<typeof attachGateway>;
