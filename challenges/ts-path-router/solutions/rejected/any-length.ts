type Kinds = { string: string; number: number; boolean: boolean };
type Kind = keyof Kinds;
type Each<Path, Item> = Path extends `${infer Head}/${infer Rest}`
  ? [...Each<Head, Item>, ...Each<Rest, Item>]
  : Path extends `:${string}`
    ? [Item]
    : [];
type Values<Types> = Extract<{ -readonly [I in keyof Types]: Kinds[Types[I] & Kind] }, unknown[]>;

function convert(segment: string, kind: Kind = "string"): unknown {
  if (segment === "") return undefined;
  if (kind === "number") return Number.isNaN(Number(segment)) ? undefined : Number(segment);
  if (kind === "boolean") return segment === "true" ? true : segment === "false" ? false : undefined;
  return segment;
}

export class Router<R> {
  private routes: { path: string; handler: Function; types?: unknown }[] = [];

  addRoute<Path extends string, const Types extends readonly Kind[] | undefined = undefined>(route: {
    path: Path;
    types?: Types;
    handler: (...values: Types extends undefined ? Each<Path, string> : Values<NoInfer<Types>>) => R;
  }): void {
    this.routes.push(route);
  }

  handleRequest(path: string): R | undefined {
    const segments = path.split("/");
    for (const route of this.routes) {
      const pattern = route.path.split("/");
      const kinds = (route.types ?? []) as Kind[];
      if (pattern.length !== segments.length) continue;
      if (pattern.some((part, i) => !part.startsWith(":") && part !== segments[i])) continue;
      const values = segments.filter((_, i) => pattern[i].startsWith(":")).map((text, i) => convert(text, kinds[i]));
      if (!values.includes(undefined)) return route.handler(...values);
    }
    return undefined;
  }
}
