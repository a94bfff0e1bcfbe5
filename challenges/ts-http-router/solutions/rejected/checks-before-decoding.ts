type Kind<V> = V extends number ? "number" : V extends boolean ? "boolean" : V extends string ? "string" : never;
type Handler<P, Q, B, R> = (request: { method: string; url: string; params: P; query: Q; body: B }) => Promise<R>;
type Options<P> = { params?: { [K in keyof P]?: Kind<P[K]> }; body?: (body: unknown) => boolean };

class Router {
  #routes: { method: string; parts: string[]; rank: string; handler: Handler<any, any, any, unknown>; options: any }[] = [];
  #verb = (method: string) => <P, Q, B, R>(pattern: string, handler: Handler<P, Q, B, R>, options: Options<P> = {}) => {
    const parts = pattern.split("/").filter(Boolean);
    const rank = parts.map((part) => (part.startsWith(":") ? 1 : 0)).join("");
    this.#routes.push({ method, parts, rank, handler, options });
    this.#routes.sort((a, b) => a.rank.localeCompare(b.rank));
  };
  get = this.#verb("GET");
  post = this.#verb("POST");
  put = this.#verb("PUT");
  delete = this.#verb("DELETE");

  async handle({ method, url, body }: { method: string; url: string; body?: unknown }): Promise<{ status: number; body?: unknown }> {
    const { pathname, searchParams } = new URL(url, "http://localhost");
    const given = pathname.split("/").filter(Boolean);
    const route = this.#routes.find(({ method: verb, parts }) =>
      verb === method && given.length <= parts.length &&
      parts.every((part, i) => (i >= given.length ? part.endsWith("?") : part.startsWith(":") || part === given[i])));
    if (!route) return { status: 404 };
    const kinds = new Map(Object.entries(route.options.params ?? {}));
    const params: Record<string, unknown> = {};
    for (const [i, raw] of given.entries()) {
      if (!route.parts[i].startsWith(":")) continue;
      const name = route.parts[i].slice(1).replace("?", "");
      const text = decodeURIComponent(raw);
      const kind = kinds.get(name);
      if (kind === "number" && Number.isNaN(Number(raw))) return { status: 400 };
      if (kind === "boolean" && text !== "true" && text !== "false") return { status: 400 };
      params[name] = kind === "number" ? Number(text) : kind === "boolean" ? text === "true" : text;
    }
    if (route.options.body && !route.options.body(body)) return { status: 400 };
    const query = Object.fromEntries([...searchParams.keys()].map((key) => {
      const all = searchParams.getAll(key);
      return [key, all.length > 1 ? all : all[0]];
    }));
    return { status: 200, body: await route.handler({ method, url, params, query, body }) };
  }
}
