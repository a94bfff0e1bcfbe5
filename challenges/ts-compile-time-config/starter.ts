export type RequiredWhen<T, Flag, Value, Key> = T;

export function defineConfig<T>() {
  return (config: T): T => config;
}
