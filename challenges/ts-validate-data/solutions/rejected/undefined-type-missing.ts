type Rule<V> = [V] extends [undefined] ? { type: "undefined" }
  : [V] extends [null] ? { type: "null" }
  : [V] extends [boolean] ? { type: "boolean" }
  : [V] extends [number] ? { type: "number" }
  : [V] extends [string] ? (string extends V ? { type: "string" } : { type: "literal"; values: readonly V[] })
  : [V] extends [readonly (infer Item)[]] ? { type: "array"; items: Rule<Item> }
  : { type: "object"; properties: Schema<V> };
export type Schema<T> = {
  [K in keyof T]-?: Rule<Required<T>[K]> & ({} extends Pick<T, K> ? { optional: true } : { optional?: false });
};

const kindOf = (value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

function collect(data: any, schema: any, prefix: string, errors: string[]): void {
  for (const [key, rule] of Object.entries<any>(schema)) {
    const [path, value] = [prefix + key, data[key]];
    if (value === undefined) {
      if (!rule.optional) errors.push(`'${path}' is a required property.`);
    } else if (rule.type === "literal") {
      if (!rule.values.includes(value)) errors.push(`'${path}' must be one of '${rule.values.join("', '")}'.`);
    } else if (kindOf(value) !== rule.type) {
      errors.push(`'${path}' must be of type ${rule.type}.`);
    } else if (rule.type === "object") {
      collect(value, rule.properties, `${path}.`, errors);
    } else if (rule.type === "array") {
      for (const [index, item] of value.entries()) {
        const valid = rule.items.values?.includes(item) ?? kindOf(item) === rule.items.type;
        if (!valid) errors.push(`Element at index ${index} in '${path}' must be of type ${rule.items.type}.`);
      }
    }
  }
}

export function validate<T>(data: unknown, schema: Schema<T>): { isValid: boolean; errors: string[] } {
  const errors: string[] = [];
  if (kindOf(data) === "object") collect(data, schema, "", errors);
  else errors.push("The data must be an object.");
  return { isValid: errors.length === 0, errors };
}
