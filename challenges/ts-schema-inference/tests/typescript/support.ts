/** Drops what the statement leaves open: prototypes, and keys that hold undefined. */
export const plain = (value: unknown): unknown => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

export const pathOf = (error: Error): unknown => Reflect.get(Object(error), "path");
