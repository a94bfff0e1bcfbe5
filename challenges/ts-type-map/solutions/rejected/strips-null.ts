type TypeMap<K extends PropertyKey, V> = { [P in K]: V };
type Lookup<M, Key> = Key extends keyof M ? NonNullable<M[Key]> : never;
