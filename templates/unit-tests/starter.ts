export function total(numbers: number[]): number {
  return 0;
}
