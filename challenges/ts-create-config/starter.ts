export function createConfig<T>(shape: any, source: unknown, defaults?: any): T {
  throw new Error("Not written yet");
}
