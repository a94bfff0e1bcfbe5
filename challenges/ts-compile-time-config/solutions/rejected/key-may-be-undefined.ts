type Keys<T> = T extends unknown ? keyof T : never;
type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;
type Exact<C, T> = C extends object ? { [K in keyof C]: K extends Keys<T> ? Exact<C[K], NonNullable<At<T, K>>> : never } : C;
export function defineConfig<T>() { return <C extends T>(config: C & Exact<C, T>): T => config; }
export type RequiredWhen<T, F extends keyof T, V extends T[F], K extends keyof T> = (T & { [P in F]: Exclude<T[F], V> }) | (T & { [P in F]: V } & Record<K, T[K]>);
