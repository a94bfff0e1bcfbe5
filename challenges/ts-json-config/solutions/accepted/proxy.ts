type Types = { string: string; number: number; boolean: boolean; array: unknown[] };
type Schema = { [key: string]: { type: keyof Types; default?: unknown } | { type: "object"; properties: Schema } };
type Config<S> = {
  [K in keyof S]: S[K] extends { properties: infer P } ? Config<P> : S[K] extends { type: keyof Types } ? Types[S[K]["type"]] : never;
};

const kindOf = (value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
const invalid = (reason: string) => new Error(`Invalid configuration: ${reason}.`);

function build(schema: Schema, data: any, prefix: string, above: Schema[]): object {
  if (above.includes(schema)) throw invalid("the schema is circular");
  const result: Record<string, unknown> = {};
  for (const [key, rule] of Object.entries(schema)) {
    const path = prefix + key;
    const fallback = rule.type === "object" ? {} : rule.default;
    const value = Object.hasOwn(data, key) ? data[key] : fallback;
    if (value === undefined) throw invalid(`${path} is required`);
    if (kindOf(value) !== rule.type) {
      throw invalid(`${path} must be ${/^[ao]/.test(rule.type) ? "an" : "a"} ${rule.type}, but got ${kindOf(value)}`);
    }
    result[key] = rule.type === "object" ? build(rule.properties, value, `${path}.`, [...above, schema]) : value;
  }
  return new Proxy(result, {
    get(target, key) {
      if (typeof key === "symbol" || key in target || key === "toJSON") return Reflect.get(target, key);
      throw invalid(`${prefix}${key} is not in the schema`);
    },
  });
}

export function loadConfig<const S extends Schema>(schema: S, json: string): Config<S> {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    throw invalid("the JSON is broken");
  }
  if (kindOf(data) !== "object") throw invalid("the JSON is no object");
  return build(schema, data, "", []) as Config<S>;
}
