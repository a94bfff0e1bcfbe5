export type Schema<T> = any;

export function validate<T>(data: unknown, schema: Schema<T>): { isValid: boolean; errors: string[] } {
  throw new Error("Not written yet");
}
