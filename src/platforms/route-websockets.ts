import type http from "node:http";
import type { buildConnector } from "undici";

/**
 * discord.js opens its gateway with `ws` and passes on no agent, and `ws` ignores Node's global one. The request
 * for the upgrade is the only place left to step in. Every other request is untouched. proxy.test.ts fails when
 * an upgrade of `ws` changes how it makes that request.
 */
export function routeWebSockets(
  module: Pick<typeof http, "request">,
  protocol: string,
  connect: buildConnector.connector,
): void {
  const { request } = module;
  module.request = (...args: unknown[]): http.ClientRequest => {
    const options = args[0] as http.ClientRequestArgs;
    if (Reflect.get(options.headers ?? {}, "Upgrade") === "websocket") {
      const hostname = options.host ?? "";
      const target = { protocol, hostname, host: hostname, port: String(options.port) };
      const createConnection = (_: unknown, done: buildConnector.Callback): void => connect(target, done);
      args[0] = { ...options, createConnection };
    }
    return Reflect.apply(request, module, args) as http.ClientRequest;
  };
}
