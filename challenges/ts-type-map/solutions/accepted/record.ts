namespace Keys {
  export type Any = keyof any;
}

type TypeMap<K extends Keys.Any, V> = Record<K, V>;
type Lookup<M extends object, Key extends Keys.Any> = M[Key & keyof M];
