export function validateConfiguration(config: any, schema: any): any {
  return config;
}
