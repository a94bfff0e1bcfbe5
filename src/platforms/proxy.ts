import http from "node:http";
import https from "node:https";
import type { Socket } from "node:net";
import { unescape } from "node:querystring";
import { Agent, buildConnector, Client, setGlobalDispatcher } from "undici";
import { Refusal } from "../game/refusal.js";
import { routeWebSockets } from "./route-websockets.js";

const TUNNEL_TIMEOUT_MS = 8000;
const CREDENTIALS_WANTED = 407;

export interface ProxySettings {
  https?: string;
  http?: string;
  /** NO_PROXY */
  except?: string;
}

interface Proxy {
  setting: string;
  url: URL;
}

/** Its message names the cause and never the credentials. It has no full stop, since callers quote it. */
class ProxyError extends Error {}

const direct = buildConnector({});
let chooseProxy: ((secure: boolean, host: string, port: string) => Proxy | undefined) | undefined;

/** From now on, all of this process's calls and sockets obey the settings. A bad address is a `Refusal`. */
export function useProxy(settings: ProxySettings): void {
  const plain = parseProxy("HTTP_PROXY", settings.http);
  const secure = parseProxy("HTTPS_PROXY", settings.https) ?? plain;
  if (!secure) return;
  if (!chooseProxy) {
    // `fetch`, and each library's own copy of undici, share this dispatcher.
    setGlobalDispatcher(new Agent({ connect }));
    routeWebSockets(http, "http:", connect);
    routeWebSockets(https, "https:", connect);
  }
  chooseProxy = (isSecure, host, port) => {
    if (isExcepted(settings.except ?? "", host, port)) return undefined;
    return isSecure ? secure : plain;
  };
}

/** Opens a connection, through the proxy if there is one for its host. */
export function connect(options: buildConnector.Options, done: buildConnector.Callback): void {
  const secure = options.protocol === "https:";
  const port = options.port || (secure ? "443" : "80");
  const host = options.hostname.includes(":") ? `[${options.hostname}]` : options.hostname;
  const proxy = chooseProxy?.(secure, host, port);
  if (!proxy) return direct(options, done);
  tunnel(proxy, `${host}:${port}`).then(
    (socket) => (secure ? direct({ ...options, httpSocket: socket }, done) : done(null, socket)),
    (error: Error) => done(error, null),
  );
}

/** What went wrong at the proxy, if that is what lies beneath a library's error. */
export function proxyFault(error: unknown): string | undefined {
  if (error instanceof ProxyError) return error.message;
  return error instanceof Error ? proxyFault(error.cause) : undefined;
}

/** Whether NO_PROXY holds `*`, the host or a domain above it, alone or with this port. */
export function isExcepted(list: string, host: string, port: string): boolean {
  const names = [host, `${host}:${port}`, host.replace(/^\[|\]$/g, "")].map((name) => name.toLowerCase());
  return list
    .toLowerCase()
    .split(/[,\s]+/)
    .map((entry) => entry.replace(/^\*?\./, ""))
    .filter((entry) => entry !== "")
    .some((entry) => entry === "*" || names.some((name) => name === entry || name.endsWith(`.${entry}`)));
}

function parseProxy(setting: string, address: string | undefined): Proxy | undefined {
  if (!address) return undefined;
  const url = URL.parse(address.includes("://") ? address : `http://${address}`);
  if (url && /^https?:$/.test(url.protocol) && url.pathname === "/" && !url.search && !url.hash) {
    return { setting, url };
  }
  throw new Refusal(
    `${setting} is not the address of an HTTP proxy; write it as http://host:port or http://user:password@host:port, with the password percent-encoded.`,
  );
}

async function tunnel({ setting, url }: Proxy, target: string): Promise<Socket> {
  const name = `the proxy ${url.host} (${setting})`;
  const headers: Record<string, string> = { host: target };
  if (url.username || url.password) {
    const credentials = Buffer.from(unescape(`${url.username}:${url.password}`));
    headers["proxy-authorization"] = `Basic ${credentials.toString("base64")}`;
  }
  const client = new Client(url.origin, {
    headersTimeout: TUNNEL_TIMEOUT_MS,
    // Left out, the name on an https:// proxy's certificate would be checked against the target's.
    connect: (options, done) => direct({ ...options, host: url.host, servername: undefined }, done),
  });
  const { socket, statusCode } = await client
    .connect({ path: target, headers })
    .catch((error: NodeJS.ErrnoException) => {
      throw new ProxyError(`${name} does not answer (${error.code ?? error.name})`);
    })
    .finally(() => void client.destroy());
  if (statusCode >= 200 && statusCode < 300) return socket as Socket;
  socket.on("error", () => {}).destroy();
  throw new ProxyError(
    statusCode === CREDENTIALS_WANTED
      ? `${name} wants a valid user:password@ in its address (HTTP ${statusCode})`
      : `${name} would not connect to ${target} (HTTP ${statusCode})`,
  );
}
