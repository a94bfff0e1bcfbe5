type Field =
  | { readonly type: "string" | "number" | "boolean"; readonly default?: string | number | boolean }
  | { readonly type: "array"; readonly default?: readonly unknown[] }
  | { readonly type: "object"; readonly properties: Fields };
interface Fields { readonly [key: string]: Field }
type Value<F> = F extends { type: "string" } ? string
  : F extends { type: "number" } ? number
  : F extends { type: "boolean" } ? boolean
  : F extends { properties: infer P } ? { readonly [K in keyof P]: Value<P[K]> }
  : unknown[];

function refuse(reason: string): never {
  throw new RangeError("Invalid configuration: " + reason);
}

// Only a read that misses the object's own keys reaches its prototype.
const guard = new Proxy({}, { get: (_, key) => (key === "toJSON" ? undefined : refuse(`no key ${String(key)}`)) });

function convert(field: Field, value: any, path: string[]): any {
  const name = path.join(".");
  if (value === undefined) value = field.type === "object" ? {} : (field.default ?? refuse(`${name} is required.`));
  const got = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  const article = field.type === "array" || field.type === "object" ? "an" : "a";
  if (got !== field.type) refuse(`${name} must be ${article} ${field.type}, but got ${got}.`);
  if (field.type !== "object") return value;
  const entries = Object.entries(field.properties).map(([key, inner]) => [key, convert(inner, value[key], [...path, key])]);
  return Object.freeze(Object.setPrototypeOf(Object.fromEntries(entries), guard));
}

function loadConfig<S extends Fields>(properties: S, json: string): Value<{ properties: S }> {
  let data;
  try {
    JSON.stringify(properties);
    data = JSON.parse(json);
  } catch (error) {
    refuse(error instanceof SyntaxError ? error.message : "circular schema");
  }
  return convert({ type: "object", properties }, data, []);
}
