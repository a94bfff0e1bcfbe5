type Prims = { string: string; number: number; boolean: boolean };
type Rule = { required?: boolean } & ({ type: keyof Prims } | { type: "array"; elementType: keyof Prims } | { type: "object"; schema: Schema });
type Schema = { [k: string]: Rule };
type Val<R> = R extends { schema: infer S } ? Out<S> : R extends { elementType: infer E extends keyof Prims } ? Prims[E][] : R extends { type: infer N extends keyof Prims } ? Prims[N] : never;
type Out<S> = { -readonly [K in keyof S as S[K] extends { required: true } ? K : never]: Val<S[K]> } & { -readonly [K in keyof S as S[K] extends { required: true } ? never : K]?: Val<S[K]> | null };
export function validateConfiguration<const S extends Schema>(config: NoInfer<Out<S>>, schema: S): Out<S> { return config; }
