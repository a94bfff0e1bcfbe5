/** Drops what the statement leaves open: proxies and prototypes. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value) ?? "null");

/** Reads a path as JavaScript would, whatever the types say. */
export const read = (value: any, ...path: string[]): any => path.reduce((inner, key) => inner[key], value);
