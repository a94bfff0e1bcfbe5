type Exact<C, T> = C extends object
  ? { [K in keyof C]: K extends keyof T ? (T[K] extends object ? Exact<C[K], T[K]> : C[K]) : never }
  : C;

export type RequiredWhen<T, Flag extends keyof T, Value extends T[Flag], Key extends keyof T> =
  | (T & Record<Flag, Value> & Required<Pick<T, Key>>)
  | (T & Record<Flag, Exclude<T[Flag], Value>>);

export function defineConfig<T>() {
  return <C extends T>(config: C & NoInfer<Exact<C, T>>): T => config;
}
