export type TypeMap<K extends PropertyKey, V> = { [Key in K]: V };

export type Lookup<M, Key> = Key extends keyof M ? M[Key] : never;
