type Leaf<V> = [V] extends [string] ? "string" : [V] extends [number] ? "number" : "boolean";
type ConfigSchema<T extends object> = {
  readonly [K in keyof T]-?: T[K] extends object
    ? ConfigSchema<T[K]>
    : `${Leaf<NonNullable<T[K]>>}${undefined extends T[K] ? "?" : ""}`;
};
type Locked<T> = { readonly [K in keyof T]: Locked<T[K]> };
type Config<T extends object> = { readonly [K in keyof T as `get${Capitalize<K & string>}`]-?: () => Locked<T[K]> };

function* faults(schema: object, value: any, path: string): Generator<string> {
  if (Object(value) !== value || Array.isArray(value)) return yield `${path} is no object`;
  for (const [key, rule] of Object.entries(schema)) {
    const here = path ? `${path}.${key}` : key;
    if (typeof rule === "object") yield* faults(rule, value[key], here);
    else if (!rule.replace("?", "|undefined").split("|").includes(typeof value[key])) yield `${here}: expected ${rule}`;
  }
}

class ConfigValidator<T extends object> {
  validate: (value: unknown) => Config<T>;

  constructor(schema: ConfigSchema<T>) {
    this.validate = (value) => {
      const found = [...faults(schema, value, "")];
      if (found.length) throw new TypeError(["Configuration validation failed", ...found].join("\n"));
      const saved = JSON.stringify(value);
      const get = (_: object, name: string) => () => JSON.parse(saved)[name.charAt(3).toLowerCase() + name.slice(4)];
      return new Proxy({}, { get }) as Config<T>;
    };
  }
}
