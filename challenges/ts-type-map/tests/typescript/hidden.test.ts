import { type Equal, type Expect, typeTest } from "whetstone";
import { type Lookup, type TypeMap } from "./solution.js";

declare const id: unique symbol;
declare const other: unique symbol;
type Mixed = { a: string; b: number; 1: boolean; [id]: null };

// Numbers are keys too.
typeTest("number keys", () => {
  type Cases = [
    Expect<Equal<TypeMap<1 | 2, string>, { 1: string; 2: string }>>,
  ];
});

// Symbols are keys too, alone or among other kinds.
typeTest("symbol keys", () => {
  type Cases = [
    Expect<Equal<TypeMap<typeof id, 1>, { [id]: 1 }>>,
    Expect<Equal<TypeMap<"a" | 1 | typeof id, 1>, { a: 1; 1: 1; [id]: 1 }>>,
  ];
});

// A K of never gives the empty object type.
typeTest("no keys", () => {
  type Cases = [
    Expect<Equal<TypeMap<never, string>, {}>>,
  ];
});

// V is kept as it is, even a union, undefined or never.
typeTest("values stay whole", () => {
  type Cases = [
    Expect<Equal<TypeMap<"a" | "b", string | undefined>, { a: string | undefined; b: string | undefined }>>,
    Expect<Equal<TypeMap<"a", { b?: readonly 1[] }>, { a: { b?: readonly 1[] } }>>,
    Expect<Equal<TypeMap<"a", never>, { a: never }>>,
  ];
});

// Objects, null, undefined, bigint and unions with one of them are no K.
typeTest("only keys are taken", () => {
  // @ts-expect-error
  type Bad0 = TypeMap<{ a: 1 }, 1>;
  // @ts-expect-error
  type Bad1 = TypeMap<null, 1>;
  // @ts-expect-error
  type Bad2 = TypeMap<undefined, 1>;
  // @ts-expect-error
  type Bad3 = TypeMap<bigint, 1>;
  // @ts-expect-error
  type Bad4 = TypeMap<"a" | true, 1>;
  // @ts-expect-error
  type Bad5 = TypeMap<string[], 1>;
});

// Lookup gives the type at that key, be it a string, a number or a symbol.
typeTest("each key has its own type", () => {
  type Cases = [
    Expect<Equal<Lookup<Mixed, "a">, string>>,
    Expect<Equal<Lookup<Mixed, 1>, boolean>>,
    Expect<Equal<Lookup<Mixed, typeof id>, null>>,
  ];
});

// A string, number or symbol that M lacks gives never.
typeTest("absent keys give never", () => {
  type Cases = [
    Expect<Equal<Lookup<Mixed, "z">, never>>,
    Expect<Equal<Lookup<Mixed, 2>, never>>,
    Expect<Equal<Lookup<Mixed, typeof other>, never>>,
    Expect<Equal<Lookup<TypeMap<never, 1>, "a">, never>>,
  ];
});

// Each key of a union is looked up alone, and absent ones add nothing.
typeTest("unions of keys distribute", () => {
  type Cases = [
    Expect<Equal<Lookup<Mixed, "a" | "b">, string | number>>,
    Expect<Equal<Lookup<Mixed, "a" | 1 | "z">, string | boolean>>,
    Expect<Equal<Lookup<Mixed, never>, never>>,
  ];
});

// A value type comes back whole.
typeTest("lookups keep null and undefined", () => {
  type Cases = [
    Expect<Equal<Lookup<TypeMap<"a", 1 | null | undefined>, "a">, 1 | null | undefined>>,
  ];
});
