type Name = "string" | "number" | "boolean";
interface Scalar { type: Name; required?: boolean }
interface List { type: "array"; elementType: Name; required?: boolean }
interface Group { type: "object"; schema: Fields; required?: boolean }
interface Fields { [key: string]: Scalar | List | Group }

type Named<N> = N extends "string" ? string : N extends "number" ? number : boolean;
type Of<F> = F extends Group ? Read<F["schema"]> : F extends List ? Array<Named<F["elementType"]>> : F extends Scalar ? Named<F["type"]> : never;
type Read<S> = { readonly [K in keyof S]: Of<S[K]> | (S[K] extends { required: true } ? never : undefined) };
type Written<S> = { [K in keyof S]?: S[K] extends Group ? Written<S[K]["schema"]> : Of<S[K]> } & {
  [K in keyof S as S[K] extends { required: true } ? K : never]: {};
};

const validateConfiguration = <S extends Fields, C extends Written<S>>(config: C, _schema: S) => {
  console.log("checked already", config);
  return config as unknown as Read<S>;
};
