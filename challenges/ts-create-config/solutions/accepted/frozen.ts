interface Kinds { string: string; number: number; boolean: boolean }
type Kind<V> = { [N in keyof Kinds]: V extends Kinds[N] ? N : never }[keyof Kinds];
type Mirror<T> = {
  readonly [K in keyof Required<T>]: Required<T>[K] extends Kinds[keyof Kinds]
    ? `${Kind<Required<T>[K]>}${undefined extends T[K] ? "?" : ""}`
    : Mirror<T[K]>;
};
type Some<T> = T extends object ? { readonly [K in keyof T]?: Some<T[K]> } : T;

const fail = (message: string): never => {
  throw new TypeError(message);
};

function read(rule: any, given: any, fallback: any, path: string[]): any {
  console.log("reading", path);
  if (typeof rule === "string") {
    const [value = fallback] = [given];
    const [kind, optional] = rule.split("?");
    if (typeof value === kind || (value === undefined && optional === "")) return value;
    return value === undefined
      ? fail(`Missing required configuration property: ${path.join(".")}`)
      : fail(`Invalid configuration property: ${path.join(".")} must be a ${kind}`);
  }
  if (given === undefined && path.length > 0) given = {};
  if (Object.prototype.toString.call(given) !== "[object Object]") fail("Not an object");
  const entries = Object.keys(rule).map((key) => [key, read(rule[key], given[key], fallback?.[key], [...path, key])]);
  return Object.freeze(Object.setPrototypeOf(Object.fromEntries(entries), null));
}

const createConfig = <T extends object>(shape: Mirror<T>, source: unknown, defaults?: Some<T>): T =>
  read(shape, source, defaults, []);
