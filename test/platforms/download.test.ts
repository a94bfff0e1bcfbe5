import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { Refusal } from "../../src/game/refusal.js";
import { download } from "../../src/platforms/download.js";

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const anywhere = { maxBytes: 1024, allowed: () => true };
const headers = { authorization: "secret" };
const echoToken: RequestListener = (request, response) =>
  response.end(request.headers.authorization ?? "none");

test("a file is fetched with the given headers", async () => {
  const bytes = await download({ ...anywhere, url: await serve(echoToken), headers });
  expect(Buffer.from(bytes).toString()).toBe("secret");
});

test("the headers do not follow a redirect to another origin", async () => {
  const location = await serve(echoToken);
  const url = await serve((_, response) => response.writeHead(302, { location }).end());
  expect(Buffer.from(await download({ ...anywhere, url, headers })).toString()).toBe("none");
});

test("a redirect to an address that is not allowed is never requested", async () => {
  const requested: unknown[] = [];
  const url = await serve((request, response) => {
    requested.push(request.url);
    response.writeHead(302, { location: "/private" }).end();
  });
  await expect(
    download({ url, maxBytes: 1024, allowed: ({ pathname }) => pathname === "/" }),
  ).rejects.toThrow("not stored by");
  expect(requested).toEqual(["/"]);
});

test.each<[string, RequestListener, string]>([
  [
    "passes the limit, without waiting for its end",
    (_, response) => response.write("x".repeat(1025)),
    "over the limit of 1 KiB",
  ],
  ["is gone", (_, response) => response.writeHead(404).end(), "HTTP 404"],
  [
    "redirects for ever",
    (_, response) => response.writeHead(302, { location: "/" }).end(),
    "could not be downloaded",
  ],
])("a file is refused when it %s", async (_, listener, message) => {
  const attempt = download({ ...anywhere, url: await serve(listener) });
  await expect(attempt).rejects.toThrow(Refusal);
  await expect(attempt).rejects.toThrow(message);
});

test("a download that stalls is given up", async () => {
  const url = await serve((_, response) => response.write("x"));
  await expect(download({ ...anywhere, url, timeoutMs: 20 })).rejects.toThrow("took too long");
});
