type Exact<C, T> = C extends object
  ? { [K in keyof C]: K extends keyof T ? Exact<C[K], NonNullable<T[K]>> : never }
  : C;

export type RequiredWhen<T, Flag extends keyof T, Value extends T[Flag], Key extends keyof T> =
  | (T & Record<Flag, Value> & Required<Pick<T, Key>>)
  | T;

export function defineConfig<T>() {
  return <C extends T>(config: C & NoInfer<Exact<C, T>>): T => config;
}
