export function loadConfig(schema: any, json: string): any {
  throw new Error("Not written yet");
}
