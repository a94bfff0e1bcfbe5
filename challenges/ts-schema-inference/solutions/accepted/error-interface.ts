type Keys<S> = S extends { required: infer R extends readonly unknown[] } ? R[number] : never;
type Flat<T> = { readonly [K in keyof T]: T[K] };
type Infer<S> =
  | (S extends { nullable: true } | { type: "null" } ? null : never)
  | (S extends { type: "string" } ? string : never)
  | (S extends { type: "number" } ? number : never)
  | (S extends { type: "boolean" } ? boolean : never)
  | (S extends { type: "undefined" } ? undefined : never)
  | (S extends { items: infer I } ? Array<Infer<I>> : never)
  | (S extends { properties: infer P }
      ? Flat<{ [K in keyof P]?: Infer<P[K]> } & { [K in keyof P as K extends Keys<S> ? K : never]: Infer<P[K]> }>
      : never);

interface ValidationError extends Error {
  path: string;
}

enum Words { string = "a string", number = "a number", boolean = "a boolean", array = "an array", object = "an object", null = "null", undefined = "undefined" }

function validate<const S>(schema: S, value: unknown): Infer<S> {
  const todo: [any, any, string][] = [[schema, value, ""]];
  for (const [node, item, trail] of todo) {
    console.log("checking", trail);
    const fault = (at: string, text: string) => Object.assign(new Error(text), { path: at.slice(1) });
    if (item === null && node.nullable) continue;
    if (Object.prototype.toString.call(item).slice(8, -1).toLowerCase() !== node.type) {
      throw fault(trail, node.message ?? `${trail.slice(1)} must be ${Words[node.type as keyof typeof Words]}.`);
    }
    if (node.items) item.forEach((element: unknown, i: number) => todo.push([node.items, element, `${trail}[${i}]`]));
    for (const key in node.properties) {
      const at = `${trail}.${key}`;
      if (key in item) todo.push([node.properties[key], item[key], at]);
      else if (node.required?.includes(key)) throw fault(at, `${at.slice(1)} is a required property.`);
    }
  }
  return structuredClone(value) as Infer<S>;
}
