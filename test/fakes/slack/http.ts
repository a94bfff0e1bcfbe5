import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { callMethod, useResponseUrl } from "./methods.js";
import { BOT_TOKEN, Rejection, type Workspace } from "./workspace.js";

/** Longer than any solution may be. */
const SIGN_IN_PAGE = `<!DOCTYPE html><html lang="en-US"><title>Sign in</title>${"<p></p>".repeat(25_000)}</html>`;

/** The Web API, response URLs, the upload address and the file host. */
export async function serveHttp(slack: Workspace, request: IncomingMessage, response: ServerResponse) {
  const [, area = "", id = ""] = (request.url ?? "").split("/");
  const name = area === "api" ? id : area === "respond" ? "response_url" : area;
  const body = await buffer(request);
  if (slack.delayMs > 0) await sleep(slack.delayMs);
  slack.calls.push(name);
  if (slack.slow) await sleep(150 + ((slack.calls.length * 67) % 151));
  const signIn = area === "files" && slack.files.get(id)?.signIn;
  if (signIn === "page")
    return void response.writeHead(200, { "content-type": "text/html" }).end(SIGN_IN_PAGE);
  // The workspace's own pages are on another origin than its files.
  const location = `${slack.origin.replace("127.0.0.1", "localhost")}/sign-in`;
  if (signIn === "redirect") return void response.writeHead(302, { location }).end();
  const fault = slack.faults.get(name)?.shift();
  if (typeof fault === "number") return void response.writeHead(fault, { "retry-after": "0" }).end();
  const wait = slack.secondsToWait(name);
  if (wait > 0) return void response.writeHead(429, { "retry-after": Math.ceil(wait) }).end();

  let answer: [status: number, body: string | Uint8Array];
  try {
    answer = [200, await route(slack, area, id, request, body)];
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    // A bot cannot know what it deleted before a restart, so asking again is no fault.
    if (error.code !== "file_deleted") slack.reject(name, error.message);
    answer = [area === "api" ? 200 : 404, JSON.stringify({ ok: false, error: error.code })];
  }
  if (slack.delayMs > 0) await sleep(slack.delayMs);
  if (fault === "lose-answer") response.destroy();
  else response.writeHead(answer[0], { "x-oauth-scopes": [...slack.scopes].join() }).end(answer[1]);
}

async function route(slack: Workspace, area: string, id: string, request: IncomingMessage, body: Buffer) {
  const token = request.headers.authorization?.replace(/^Bearer /, "");
  if (area === "api") {
    const form = new URLSearchParams(body.toString());
    return JSON.stringify({ ok: true, ...callMethod(slack, id, form.get("token") ?? token, form) });
  }
  if (area === "respond") {
    useResponseUrl(slack, id, JSON.parse(body.toString()));
    return "ok";
  }
  const file = slack.files.get(id);
  if (area === "upload" && file) {
    const headers = { "content-type": request.headers["content-type"] ?? "" };
    const part = (await new Response(new Uint8Array(body), { headers }).formData()).get("body");
    if (!(part instanceof Blob)) throw new Rejection("no_file_data");
    file.bytes = new Uint8Array(await part.arrayBuffer());
    return "OK";
  }
  if (area !== "files" || !file?.bytes) throw new Rejection("not_found");
  if (token !== BOT_TOKEN) throw new Rejection("not_authed");
  return file.bytes;
}
