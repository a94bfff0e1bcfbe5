export function total(numbers: number[]): number {
  return numbers[0];
}
