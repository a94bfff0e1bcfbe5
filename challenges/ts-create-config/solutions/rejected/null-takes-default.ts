type Name<V> = V extends string ? "string" : V extends number ? "number" : V extends boolean ? "boolean" : never;
type Shape<T> = {
  [K in keyof T]-?: T[K] extends object ? Shape<T[K]> : {} extends Pick<T, K> ? `${Name<T[K]>}?` : Name<T[K]>;
};
type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };

function build(shape: object, source: any, defaults: any, prefix: string): unknown {
  if (typeof source !== "object" || source === null || Array.isArray(source)) throw new Error("Expected an object");
  const result: Record<string, unknown> = {};
  for (const [key, rule] of Object.entries(shape)) {
    const path = prefix + key;
    if (typeof rule !== "string") {
      result[key] = build(rule, source[key] === undefined ? {} : source[key], defaults?.[key], `${path}.`);
      continue;
    }
    const value = source[key] ?? defaults?.[key];
    const type = rule.replace("?", "");
    if (value === undefined) {
      if (type === rule) throw new Error(`Missing required configuration property: ${path}`);
    } else if (typeof value === type) result[key] = value;
    else throw new Error(`Invalid configuration property: ${path} must be a ${type}`);
  }
  return result;
}

export function createConfig<T>(shape: Shape<T>, source: unknown, defaults?: DeepPartial<T>): T {
  return build(shape, source, defaults, "") as T;
}
