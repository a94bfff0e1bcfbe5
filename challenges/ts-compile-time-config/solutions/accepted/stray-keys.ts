type Strays<Given, Wanted> = Given extends object
  ? { [K in keyof Given]-?: K extends keyof Wanted ? Strays<Given[K], Exclude<Wanted[K], undefined>> : K }[keyof Given]
  : never;

type Case<T, Flag extends keyof T, Each, Value, Key extends keyof T> = Each extends unknown
  ? Omit<T, Flag | Key> & { [F in Flag]: Each } & (Each extends Value ? { [K in Key]-?: Exclude<T[K], undefined> } : Pick<T, Key>)
  : never;
type RequiredWhen<T, Flag extends keyof T, Value, Key extends keyof T> = Case<T, Flag, T[Flag], Value, Key>;

const defineConfig =
  <T extends object>() =>
  <const C extends T>(config: C, ..._strays: [Strays<C, T>] extends [never] ? [] : [unknownKey: Strays<C, T>]): C => {
    console.log(config);
    return config;
  };
