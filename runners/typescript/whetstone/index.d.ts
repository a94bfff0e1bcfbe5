/** A test that is type-checked and then run. A type error inside it fails it. */
export function test(name: string, body: () => void | Promise<void>): void;

/** A test that is only type-checked. Mark what must not compile with `@ts-expect-error`. */
export function typeTest(name: string, body: () => void): void;

/** The strict assertions of `node:assert`, which a solution cannot replace. */
export const assert: {
  ok(value: unknown, message?: string): void;
  equal(actual: unknown, expected: unknown, message?: string): void;
  notEqual(actual: unknown, expected: unknown, message?: string): void;
  deepEqual(actual: unknown, expected: unknown, message?: string): void;
  match(actual: string, pattern: RegExp, message?: string): void;
  /** Fails unless `body` throws, and gives what it threw. */
  throws(body: () => unknown, message?: string): Error;
};

export type Expect<T extends true> = T;

// An unresolved name under `@ts-ignore` is an `any` that turns each conditional type it meets bare into `any`,
// which `Expect` would take. Inside an object it is compared like any other.
export type IsAny<T> = { to: T; from: 1 } extends { to: 0; from: T } ? true : false;

/** The very same type: `any` equals only `any`, and `readonly` counts. */
export type Equal<A, B> = true extends IsAny<A> | IsAny<B> ? Same<IsAny<A>, IsAny<B>> : Same<A, B>;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Each is assignable to the other, and no part of `A` is `any`, however either is spelled. */
export type Alike<A, B> = true extends HasAny<A> ? false : [A, B] extends [B, A] ? true : false;

type HasAny<T, Depth extends unknown[] = []> =
  IsAny<T> extends true
    ? true
    : Depth["length"] extends 8
      ? false
      : T extends readonly (infer Item)[]
        ? HasAny<Item, [...Depth, 0]>
        : T extends (...parameters: infer Parameters) => infer Result
          ? HasAny<Parameters | [Result], [...Depth, 0]>
          : T extends object
            ? { [Key in keyof T]-?: HasAny<T[Key], [...Depth, 0]> }[keyof T]
            : false;
