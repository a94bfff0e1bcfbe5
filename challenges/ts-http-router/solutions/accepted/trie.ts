import { parse } from "node:querystring";

enum Status { Ok = 200, BadRequest = 400, NotFound = 404 }
type Method = "GET" | "POST" | "PUT" | "DELETE";
type Names<P> = { [K in keyof P]?: NonNullable<P[K]> extends number ? "number" : NonNullable<P[K]> extends boolean ? "boolean" : "string" };
type Arguments<P, Q, B, R> = [
  pattern: string,
  handler: (request: { method: Method; url: string; params: P; query: Q; body: B }) => R | Promise<R>,
  options?: { params?: Names<P>; body?: (body: unknown) => body is B },
];

class Branch {
  children = new Map<string, Branch>();
  route?: Arguments<any, any, any, any>;

  find([head, ...rest]: string[]): Branch["route"] {
    if (head === undefined) return this.route;
    return this.children.get(head)?.find(rest) ?? this.children.get(":")?.find(rest);
  }
}

const steps = (method: Method, path: string) => [method, ...(path.match(/[^/]+/g) ?? [])];

class Router {
  constructor(private readonly root = new Branch()) {}

  get<P extends object, Q extends object, B, R>(...route: Arguments<P, Q, B, R>) { return this.#add("GET", route); }
  post<P extends object, Q extends object, B, R>(...route: Arguments<P, Q, B, R>) { return this.#add("POST", route); }
  put<P extends object, Q extends object, B, R>(...route: Arguments<P, Q, B, R>) { return this.#add("PUT", route); }
  delete<P extends object, Q extends object, B, R>(...route: Arguments<P, Q, B, R>) { return this.#add("DELETE", route); }

  #add(method: Method, route: Arguments<any, any, any, any>) {
    let branch = this.root;
    for (const step of steps(method, route[0])) {
      if (step.endsWith("?")) branch.route ??= route;
      const key = step[0] === ":" ? ":" : step;
      branch = branch.children.get(key) ?? branch.children.set(key, new Branch()).get(key)!;
    }
    branch.route = route;
    return this;
  }

  async handle(request: { method: Method; url: string; body?: unknown }): Promise<{ status: number; body?: unknown }> {
    const [path, ...search] = request.url.split("?");
    const given = steps(request.method, path);
    const route = this.root.find(given);
    if (!route) return { status: Status.NotFound, body: "Not found" };
    const [pattern, handler, options] = route;
    const params = Object.create(null);
    for (const [i, step] of steps(request.method, pattern).entries()) {
      if (step[0] !== ":" || !given[i]) continue;
      const [name, text] = [step.replace(/[:?]/g, ""), decodeURIComponent(given[i])];
      const type = options?.params?.[name] as unknown;
      if (type === "number" ? isNaN(+text) : type === "boolean" && !/^(true|false)$/.test(text)) return { status: Status.BadRequest };
      params[name] = type === "number" ? +text : type === "boolean" ? text === "true" : text;
    }
    if (options?.body?.(request.body) === false) return { status: Status.BadRequest };
    return { status: Status.Ok, body: await handler({ body: undefined, ...request, params, query: parse(search.join("?")) }) };
  }
}
