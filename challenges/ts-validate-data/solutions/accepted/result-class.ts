const isObj = (v: unknown): v is Record<string, any> => typeof v === "object" && v !== null && !Array.isArray(v);
type Prim<V> = [V] extends [string] ? { type: "string" } : [V] extends [number] ? { type: "number" } : [V] extends [boolean] ? { type: "boolean" } : [V] extends [null] ? { type: "null" } : { type: "undefined" };
type Rule<V> = [V] extends [string] ? (string extends V ? Prim<V> : { type: "literal"; values: readonly V[] }) : [V] extends [readonly (infer E)[]] ? { type: "array"; items: Rule<E> } : [V] extends [object] ? { type: "object"; properties: Schema<V> } : Prim<V>;
export type Schema<T> = { [K in keyof T]-?: Rule<Required<T>[K]> & ({} extends Pick<T, K> ? { optional: true } : { optional?: never }) };
const kind = (v: unknown) => v === null ? "null" : Array.isArray(v) ? "array" : typeof v;
function walk(s: any, d: any, at: string, e: string[]): void {
  for (const [k, r] of Object.entries<any>(s)) {
    const v = d[k], p = at + k;
    if (v === undefined) { if (!r.optional && r.type !== "undefined") e.push(`'${p}' is a required property.`); }
    else if (r.type === "literal") { if (!r.values.includes(v)) e.push(`'${p}' must be one of ${r.values.map((x: string) => `'${x}'`).join(", ")}.`); }
    else if (kind(v) !== r.type) e.push(`'${p}' must be of type ${r.type}.`);
    else if (r.type === "object") walk(r.properties, v, p + ".", e);
    else if (r.type === "array") v.forEach((x: unknown, i: number) => { if (kind(x) !== r.items.type) e.push(`Element at index ${i} in '${p}' must be of type ${r.items.type}.`); });
  }
}
export function validate<T>(data: unknown, schema: Schema<T>): { isValid: boolean; errors: string[] } {
  const errors: string[] = [];
  if (isObj(data)) walk(schema, data, "", errors); else errors.push("no object");
  return new (class { errors = errors; get isValid() { return !errors.length; } })();
}
