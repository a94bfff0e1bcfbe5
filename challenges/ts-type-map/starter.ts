export type TypeMap<K, V> = unknown;

export type Lookup<M, Key> = unknown;
