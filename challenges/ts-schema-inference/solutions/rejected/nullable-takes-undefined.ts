type Schema = { nullable?: boolean; optional?: boolean; message?: string } & ({ type: "string" | "number" | "boolean" | "null" | "undefined" } | { type: "array"; items: Schema } | { type: "object"; properties: Record<string, Schema>; required?: readonly string[] });
type Prims = { string: string; number: number; boolean: boolean; null: null; undefined: undefined };
type Req<S> = S extends { required: readonly (infer K)[] } ? K : never;
type Base<S> = S extends { items: infer I } ? Infer<I>[] : S extends { properties: infer P } ? { -readonly [K in keyof P as K extends Req<S> ? K : never]: Infer<P[K]> } & { -readonly [K in keyof P as K extends Req<S> ? never : K]?: Infer<P[K]> } : S extends { type: infer N extends keyof Prims } ? Prims[N] : never;
export type Infer<S> = Base<S> | (S extends { nullable: true } ? null : never);
export class ValidationError extends Error { constructor(public path: string, m: string) { super(m); } }
const kind = (v: unknown) => v === null ? "null" : Array.isArray(v) ? "array" : typeof v;
const A = { string: "a ", number: "a ", boolean: "a ", array: "an ", object: "an ", null: "", undefined: "" };
function walk(s: Schema, v: any, at: string): void {
  if (v == null && s.nullable) return;
  if (kind(v) !== s.type) throw new ValidationError(at, s.message ?? `${at} must be ${A[s.type]}${s.type}.`);
  if (s.type === "array") v.forEach((x: unknown, i: number) => walk(s.items, x, `${at}[${i}]`));
  if (s.type === "object") for (const [k, r] of Object.entries(s.properties)) {
    const p = at ? `${at}.${k}` : k;
    if (v[k] !== undefined || (k in v && r.type === "undefined")) walk(r, v[k], p);
    else if (s.required?.includes(k)) throw new ValidationError(p, `${p} is a required property.`);
  }
}
export function validate<const S extends Schema>(schema: S, value: unknown): Infer<S> { walk(schema, value, ""); return value as any; }
