type Primitives = { string: string; number: number; boolean: boolean };
type Rule = { required?: boolean } & (
  | { type: keyof Primitives }
  | { type: "array"; elementType: keyof Primitives }
  | { type: "object"; schema: Schema }
);
type Schema = { [key: string]: Rule };

type Value<R> = R extends { schema: infer S } ? Config<S>
  : R extends { elementType: infer E extends keyof Primitives } ? Primitives[E][]
  : R extends { type: infer N extends keyof Primitives } ? Primitives[N] : never;
type Needed<S> = { [K in keyof S]: S[K] extends { required: true } ? K : never }[keyof S];
type Config<S> = { [K in Needed<S>]: Value<S[K]> } & { [K in Exclude<keyof S, Needed<S>>]?: Value<S[K]> };

export function validateConfiguration<const S extends Schema>(config: NoInfer<Config<S>>, schema: S): Config<S> {
  return structuredClone(config);
}
