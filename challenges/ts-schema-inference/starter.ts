export type Infer<S> = any;

export class ValidationError extends Error {
  path = "";
}

export function validate<S>(schema: S, value: unknown): Infer<S> {
  throw new Error("Not written yet");
}
