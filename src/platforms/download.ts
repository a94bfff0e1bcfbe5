import { Refusal } from "../game/refusal.js";

const TIMEOUT_MS = 10_000;
const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface Download {
  url: string | URL;
  /** Sent to the first address's origin only, since they may hold a token. */
  headers?: Record<string, string>;
  maxBytes: number;
  /** Asked before each request, redirects included. */
  allowed: (url: URL) => boolean;
  timeoutMs?: number;
}

/** Fetches a file that somebody attached. Every failure is a `Refusal`. */
export async function download(request: Download): Promise<Uint8Array> {
  const signal = AbortSignal.timeout(request.timeoutMs ?? TIMEOUT_MS);
  try {
    return await readBody(await follow(request, signal), request.maxBytes);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    const fault = signal.aborted ? "took too long to download" : "could not be downloaded";
    throw new Refusal(`The file ${fault}; send it again, or paste the code.`, { cause });
  }
}

async function follow({ url, headers, allowed }: Download, signal: AbortSignal): Promise<Response> {
  let address = new URL(url);
  const { origin } = address;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!allowed(address)) {
      throw new Refusal("The file is not stored by this chat service; upload it here, or paste the code.");
    }
    const response = await fetch(address, {
      headers: address.origin === origin ? headers : undefined,
      redirect: "manual",
      signal,
    });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get("location");
    if (!REDIRECTS.has(response.status) || location === null) {
      throw new Refusal(
        `The file could not be downloaded (HTTP ${response.status}); send it again, or paste the code.`,
      );
    }
    address = new URL(location, address);
  }
  throw new Error("Too many redirects");
}

async function readBody({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes)
      throw new Refusal(`The file is over the limit of ${Math.ceil(maxBytes / 1024)} KiB.`);
    chunks.push(chunk);
  }
  return new Uint8Array(Buffer.concat(chunks));
}
