type Name<V> = V extends string ? "string" : V extends number ? "number" : V extends boolean ? "boolean" : never;
export type ConfigSchema<T> = {
  [K in keyof T]-?: T[K] extends object ? ConfigSchema<T[K]> : {} extends Pick<T, K> ? `${Name<T[K]>}?` : Name<T[K]>;
};
export type Config<T> = { [K in keyof T & string as `get${Capitalize<K>}`]: () => T[K] };

function copy(rule: any, value: any, path: string[], bad: string[]): any {
  if (typeof rule === "string") {
    const valid = value === undefined ? rule.endsWith("?") : typeof value === rule.replace("?", "");
    if (!valid) bad.push(path.join("."));
    return value;
  }
  if (path.length > 0) value ??= {}; if (typeof value !== "object" || value === null || Array.isArray(value)) {
    bad.push(path.join(".") || "(root)");
    return undefined;
  }
  const entries = Object.keys(rule).map((key) => [key, copy(rule[key], value[key], [...path, key], bad)]);
  return Object.freeze(Object.fromEntries(entries));
}

export class ConfigValidator<T> {
  constructor(private readonly schema: ConfigSchema<T>) {}

  validate(value: unknown): Config<T> {
    const bad: string[] = [];
    const snapshot = copy(this.schema, value, [], bad);
    if (bad.length > 0) throw new Error(`Configuration validation failed: ${bad.join(", ")}`);
    const getters = Object.keys(snapshot).map((key) => [`get${key[0].toUpperCase()}${key.slice(1)}`, () => snapshot[key]]);
    return Object.fromEntries(getters);
  }
}
