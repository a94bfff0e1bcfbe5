type Primitives = { string: string; number: number; boolean: boolean; null: null; undefined: undefined };
type Schema = { nullable?: boolean; optional?: boolean; message?: string } & (
  | { type: keyof Primitives }
  | { type: "array"; items: Schema }
  | { type: "object"; properties: { [key: string]: Schema }; required?: readonly string[] }
);
type Fields<P, R> = { [K in keyof P & R]: Infer<P[K]> } & { [K in Exclude<keyof P, R>]?: Infer<P[K]> };
type Listed<S> = S extends { required: readonly (infer K extends string)[] } ? K : never;
type Base<S> = S extends { items: infer I } ? Infer<I>[]
  : S extends { properties: infer P } ? Fields<P, Listed<S>>
  : S extends { type: infer N extends keyof Primitives } ? Primitives[N] : never;
export type Infer<S> = S extends { nullable: true } ? Base<S> | null : Base<S>;

export class ValidationError extends Error {
  constructor(message: string, readonly path: string) {
    super(message);
  }
}

const ARTICLES: Record<string, string> = { array: "an ", object: "an ", null: "", undefined: "" };

function check(schema: Schema, value: any, path: string): void {
  if (value === null && schema.nullable) return;
  const kind = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (kind !== schema.type) {
    throw new ValidationError(schema.message ?? `${path} must be ${ARTICLES[schema.type] ?? "a "}${schema.type}.`, path);
  }
  if (schema.type === "array") {
    for (const [index, item] of value.entries()) check(schema.items, item, `${path}[${index}]`);
  } else if (schema.type === "object") {
    for (const [key, inner] of Object.entries(schema.properties)) {
      const here = path ? `${path}.${key}` : key;
      const required = schema.required?.includes(key);
      if (required && !(key in value)) throw new ValidationError(`${here} is a required property.`, here);
      if (required || value[key] !== undefined) check(inner, value[key], here);
    }
  }
}

export function validate<S extends Schema>(schema: S, value: unknown): Infer<S> {
  check(schema, value, "");
  return value as Infer<S>;
}
