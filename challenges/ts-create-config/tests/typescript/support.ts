/** Drops what the statement leaves open: prototypes, and keys that hold undefined. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value) ?? "null");
