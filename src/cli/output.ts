/** A command's result. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Progress and warnings, which stay out of the way of whatever reads the result. */
export function report(line: string): void {
  process.stderr.write(`${line}\n`);
}
