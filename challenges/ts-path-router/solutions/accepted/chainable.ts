type Kinds = { string: string; number: number; boolean: boolean };
type Each<P extends string, V> = P extends `${infer Head}/${infer Rest}`
  ? [...Each<Head, V>, ...Each<Rest, V>]
  : P extends `:${string}` ? [V] : [];
type Values<T> = { -readonly [I in keyof T]: Kinds[T[I] & keyof Kinds] } extends infer A extends unknown[] ? A : never;

class Router<R> {
  private routes: { path: string; handler: Function; types?: readonly string[] }[] = [];

  addRoute<P extends string>(route: { path: P; types?: undefined; handler: (...args: Each<P, string>) => R }): this;
  addRoute<P extends string, const T extends Readonly<Each<P, keyof Kinds>>>(route: { path: P; types: T; handler: (...args: Values<T>) => R }): this;
  addRoute(route: unknown): this {
    this.routes.push(route as never);
    return this;
  }

  handleRequest(path: string): R | undefined {
    const given = path.split("/");
    for (const route of this.routes) {
      const wanted = route.path.split("/");
      const args: unknown[] = [];
      const matches = wanted.length === given.length && wanted.every((segment, i) => {
        const text = given[i];
        if (!segment.startsWith(":")) return segment === text;
        if (text === "") return false;
        const kind = route.types?.[args.length];
        args.push(kind === "number" ? Number(text) : kind === "boolean" ? text === "true" : text);
        return kind === "number" ? /^-?\d+(\.\d+)?$/.test(text) : kind !== "boolean" || /^(true|false)$/.test(text);
      });
      if (matches) return route.handler(...args);
    }
    return undefined;
  }
}
