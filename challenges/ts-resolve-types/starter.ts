export function resolveTypes(specifier: string, fromFile: string, files: Record<string, string>): string | null {
  return null;
}
