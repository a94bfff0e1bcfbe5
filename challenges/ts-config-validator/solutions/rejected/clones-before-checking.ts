type Name<V> = V extends string ? "string" : V extends number ? "number" : "boolean";
type Shape<T> = { [K in keyof T]-?: NonNullable<T[K]> extends object ? Shape<T[K]> : {} extends Pick<T, K> ? `${Name<NonNullable<T[K]>>}?` : Name<T[K]> };
const isObj = (v: unknown): v is Record<string, any> => typeof v === "object" && v !== null && !Array.isArray(v);
export type ConfigSchema<T> = Shape<T>;
export type Config<T> = { [K in keyof T & string as `get${Capitalize<K>}`]: () => T[K] };
function walk(s: any, d: any, at: string, bad: string[]): any {
  const out: any = {};
  if (!isObj(d)) { bad.push(at); return out; }
  for (const [k, r] of Object.entries<any>(s)) {
    const p = at ? `${at}.${k}` : k, v = d[k];
    if (isObj(r)) out[k] = walk(r, v, p, bad);
    else if (v === undefined && r.endsWith("?")) continue;
    else if (typeof v !== r.replace("?", "")) bad.push(p);
    else out[k] = v;
  }
  return out;
}
export class ConfigValidator<T> {
  constructor(private schema: ConfigSchema<T>) {}
  validate(value: unknown): Config<T> {
    const bad: string[] = [];
    const data = walk(this.schema, structuredClone(value), "", bad);
    if (bad.length) throw new Error(`Configuration validation failed: ${bad.join(", ")}`);
    const c: any = {};
    for (const k of Object.keys(this.schema)) c["get" + k[0].toUpperCase() + k.slice(1)] = () => structuredClone(data[k]);
    return c;
  }
}
