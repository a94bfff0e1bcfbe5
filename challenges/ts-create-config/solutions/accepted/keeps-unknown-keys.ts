type Name<V> = V extends string ? "string" : V extends number ? "number" : "boolean";
type Shape<T> = { [K in keyof T]-?: NonNullable<T[K]> extends object ? Shape<T[K]> : {} extends Pick<T, K> ? `${Name<NonNullable<T[K]>>}?` : Name<T[K]> };
const isObj = (v: unknown): v is Record<string, any> => typeof v === "object" && v !== null && !Array.isArray(v);
type Deep<T> = { [K in keyof T]?: T[K] extends object ? Deep<T[K]> : T[K] };
function walk(shape: any, src: any, def: any, at: string): any {
  if (!isObj(src)) throw new TypeError("no");
  const out: any = structuredClone(src);
  for (const [k, r] of Object.entries<any>(shape)) {
    const p = at ? `${at}.${k}` : k;
    if (isObj(r)) { out[k] = walk(r, src[k] === undefined ? {} : src[k], def?.[k], p); continue; }
    const v = src[k] === undefined ? def?.[k] : src[k];
    const t = r.replace("?", "");
    if (v === undefined) { if (t === r) throw new Error(`Missing required configuration property: ${p}`); continue; }
    if (typeof v !== t) throw new Error(`Invalid configuration property: ${p} must be a ${t}`);
    out[k] = v;
  }
  return out;
}
export function createConfig<T>(shape: Shape<T>, source: unknown, defaults?: Deep<T>): T { return walk(shape, source, defaults, ""); }
