export type TypeMap<K extends string | number | symbol, V> = [K] extends [never] ? {} : { [P in K]-?: V };
export type Lookup<M, Key extends PropertyKey> = { [P in Key]: P extends keyof M ? M[P] : never }[Key];
