const isObj = (v: unknown): v is Record<string, any> => typeof v === "object" && v !== null && !Array.isArray(v);
type Rule = { type: "string" | "number" | "boolean" | "array"; default?: unknown } | { type: "object"; properties: Schema };
type Schema = { [k: string]: Rule };
type Out<S> = { [K in keyof S]: S[K] extends { properties: infer P } ? Out<P> : S[K] extends { type: "string" } ? string : S[K] extends { type: "number" } ? number : S[K] extends { type: "boolean" } ? boolean : unknown[] };
const kind = (v: unknown) => v === null ? "null" : Array.isArray(v) ? "array" : typeof v;
function fail(m: string): never { throw new Error(`Invalid configuration: ${m}`); }
function walk(s: Schema, d: any, at: string, seen: Schema[]): any {
  if (seen.includes(s)) fail("circular schema");
  const out: any = {};
  for (const [k, r] of Object.entries(s)) {
    let v = d[k];
    if (v === undefined) v = r.type === "object" ? {} : r.default;
    if (v === undefined) fail(`${at}${k} is required.`);
    if (kind(v) !== r.type) fail(`${at}${k} must be ${/^[ao]/.test(r.type) ? "an" : "a"} ${r.type}, but got ${kind(v)}.`);
    out[k] = r.type === "object" ? walk(r.properties, v, `${at}${k}.`, (seen.push(s), seen)) : v;
  }
  return new Proxy(out, { get(t, k) { if (typeof k === "symbol" || k in t || k === "toJSON") return t[k]; throw new Error("unknown key"); } });
}
export function loadConfig<const S extends Schema>(schema: S, json: string): Out<S> {
  let d: unknown;
  try { d = JSON.parse(json); } catch { fail("broken JSON"); }
  if (!isObj(d)) fail("not an object");
  return walk(schema, d, "", []);
}
