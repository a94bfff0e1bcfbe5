export type TypeMap<K extends string, V> = { [Key in K]: V };

export type Lookup<M, Key> = Key extends keyof M ? M[Key] : never;
