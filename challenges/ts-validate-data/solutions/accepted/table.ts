interface Primitives { string: string; number: number; boolean: boolean; null: null; undefined: undefined }
type Simple<V> = { [N in keyof Primitives]: [V, Primitives[N]] extends [Primitives[N], V] ? { type: N } : never }[keyof Primitives];
type Compound<V> = [V] extends [string] ? { type: "literal"; values: ReadonlyArray<V> }
  : V extends unknown[] ? { type: "array"; items: Simple<V[number]> }
  : V extends object ? { type: "object"; properties: Schema<V> }
  : never;
type RuleFor<V> = [Simple<V>] extends [never] ? Compound<V> : Simple<V>;
type Schema<T extends object> = {
  readonly [K in keyof T]-?: T extends Record<K, unknown> ? RuleFor<T[K]> : RuleFor<Exclude<T[K], undefined>> & { optional: true };
};

const is = (type: string, value: unknown) => Object.prototype.toString.call(value).toLowerCase() === `[object ${type}]`;

const contents: Record<string, (rule: any, value: any, path: string[]) => string[]> = {
  array: ({ items }, value: unknown[], path) =>
    value.flatMap((item, i) => (is(items.type, item) ? [] : `Element at index ${i} in '${path.join(".")}' must be of type ${items.type}.`)),
  object: ({ properties }, value, path) =>
    Object.keys(properties).flatMap((key) => problems(properties[key], value[key], [...path, key], key in value)),
};

function problems(rule: any, value: unknown, path: string[], present: boolean): string[] {
  console.log(path, rule.type);
  const name = `'${path.join(".")}'`;
  if (present && is(rule.type, value)) return contents[rule.type]?.(rule, value, path) ?? [];
  if (value === undefined) return rule.optional ? [] : [`${name} is a required property.`];
  if (!rule.values) return [`${name} must be of type ${rule.type}.`];
  return rule.values.includes(value) ? [] : [`${name} must be one of ${rule.values.map((v: string) => `'${v}'`).join(", ")}.`];
}

function validate<T extends object>(data: unknown, properties: Schema<T>) {
  const errors = problems({ type: "object", properties }, data, [], true);
  return { errors, isValid: !errors.length };
}
