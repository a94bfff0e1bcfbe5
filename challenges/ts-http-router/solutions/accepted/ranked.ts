type NameOf<T> = T extends number ? "number" : T extends boolean ? "boolean" : T extends string ? "string" : never;
type Options<Params> = { params?: { [K in keyof Params]?: NameOf<Params[K]> }; body?: (body: unknown) => boolean };
type Handler<Params, Query, Body, Response> = (request: {
  method: string;
  url: string;
  params: Params;
  query: Query;
  body: Body;
}) => Promise<Response>;
type Route = { method: string; parts: string[]; handler: Function; options: Options<any> };

const split = (path: string) => path.split("/").filter(Boolean);
const rank = ({ parts }: Route) => parts.map((part) => (part.startsWith(":") ? 1 : 0)).join("");

function fits({ parts }: Route, segments: string[]): boolean {
  if (segments.length > parts.length) return false;
  return parts.every((part, i) => (part.startsWith(":") ? i < segments.length || part.endsWith("?") : part === segments[i]));
}

function convert(text: string, type: unknown): unknown {
  if (type === "number") return Number.isNaN(Number(text)) ? undefined : Number(text);
  if (type === "boolean") return text === "true" ? true : text === "false" ? false : undefined;
  return text;
}

export class Router {
  private routes: Route[] = [];
  get = this.adder("GET");
  post = this.adder("POST");
  put = this.adder("PUT");
  delete = this.adder("DELETE");

  private adder(method: string) {
    return <P, Q, B, R>(pattern: string, handler: Handler<P, Q, B, R>, options: Options<P> = {}): void => {
      this.routes.push({ method, parts: split(pattern), handler, options });
    };
  }

  async handle({ method, url, body }: { method: string; url: string; body?: unknown }): Promise<{ status: number; body?: unknown }> {
    const { pathname, searchParams } = new URL(`http://host${url}`);
    const segments = split(pathname);
    const [route] = this.routes
      .filter((route) => route.method === method && fits(route, segments))
      .sort((a, b) => rank(a).localeCompare(rank(b)));
    if (!route) return { status: 404 };

    const params: Record<string, unknown> = {};
    for (const [i, segment] of segments.entries()) {
      const name = /^:([^?]+)/.exec(route.parts[i])?.[1];
      if (!name) continue;
      params[name] = convert(decodeURIComponent(segment), route.options.params?.[name]);
      if (params[name] === undefined) return { status: 400 };
    }
    if (route.options.body && !route.options.body(body)) return { status: 400 };

    const query: Record<string, unknown> = Object.create(null);
    for (const [key, value] of searchParams) query[key] = key in query ? [query[key], value].flat() : value;
    return { status: 200, body: await route.handler({ method, url, params, query, body }) };
  }
}
