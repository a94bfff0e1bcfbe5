const SYNTAX = { string: "([^/]+)", number: "(-?\\d+(?:\\.\\d+)?)", boolean: "(true|false)" };
type Name = keyof typeof SYNTAX;
type Strings<P> = P extends `${string}/:${infer Rest}` ? [string, ...Strings<Rest>] : [];
type Typed<T> = T extends readonly [infer First, ...infer Rest]
  ? [First extends "number" ? number : First extends "boolean" ? boolean : string, ...Typed<Rest>]
  : [];

class Router<R> {
  #routes: [RegExp, (found: string[]) => R][] = [];

  addRoute<P extends string, const T extends readonly Name[] & { length: Strings<P>["length"] }>(route: {
    path: P;
    types: T;
    handler: (...values: Typed<T>) => R;
  }): this;
  addRoute<P extends string>(route: { path: P; types?: undefined; handler: (...values: Strings<P>) => R }): this;
  addRoute({ path, types = [], handler }: any) {
    let count = 0;
    const source = path
      .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
      .replace(/(?<=\/):[^/]+/g, () => SYNTAX[(types[count++] ?? "string") as Name]);
    const read = (text: string, i: number) => (types[i] === "number" ? +text : types[i] === "boolean" ? text === "true" : text);
    this.#routes.push([new RegExp(`^${source}$`), (found) => handler(...found.map(read))]);
    return this;
  }

  handleRequest(path: string) {
    const route = this.#routes.find(([pattern]) => pattern.test(path));
    return route?.[1](route[0].exec(path)!.slice(1));
  }
}
