type Body = () => unknown;
type Declaration = (name: string, body: Body, timeout?: number) => void;

export const describe: Declaration;
export const it: Declaration & { skip: Declaration };
export function beforeEach(hook: Body): void;
export function afterEach(hook: Body): void;

type Matchers = Record<string, (...expected: unknown[]) => void>;
export const expect: ((actual: unknown) => Matchers & { not: Matchers }) & {
  extend(matchers: Record<string, (this: never, actual: never, ...expected: never[]) => unknown>): void;
};
