type Kinds = { string: string; number: number; boolean: boolean };
type Each<P extends string, V> = P extends `${infer Head}/${infer Rest}`
  ? [...Each<Head, V>, ...Each<Rest, V>]
  : P extends `:${string}` ? [V] : [];
type Values<T> = { -readonly [I in keyof T]: Kinds[T[I] & keyof Kinds] } extends infer A extends unknown[] ? A : never;

class Router<R> {
  private routes: { path: string; handler: Function; types?: readonly string[] }[] = [];

  addRoute<P extends string, const T extends Readonly<Each<P, keyof Kinds>> | undefined = undefined>(route: {
    path: P;
    types?: T;
    handler: (...args: T extends undefined ? Each<P, string> : Values<T>) => R;
  }): void {
    this.routes.push(route as never);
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
        return kind === "number" ? !Number.isNaN(Number(text)) : kind !== "boolean" || /^(true|false)$/.test(text);
      });
      const result = matches ? route.handler(...args) : undefined;
      if (result !== undefined) return result;
    }
    return undefined;
  }
}
