export type TypeMap<K, V> = { [Key in K & PropertyKey]: V };

export type Lookup<M, Key> = Key extends keyof M ? M[Key] : never;
