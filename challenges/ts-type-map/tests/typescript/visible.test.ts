import { type Equal, type Expect, typeTest } from "whetstone";
import { type Lookup, type TypeMap } from "./solution.js";

typeTest("builds an object type", () => {
  type Cases = [
    Expect<Equal<TypeMap<"http" | "ssh", number>, { http: number; ssh: number }>>,
  ];
});

typeTest("refuses what is no key", () => {
  // @ts-expect-error
  type Bad = TypeMap<boolean, number>;
});

typeTest("looks keys up", () => {
  type Ports = TypeMap<"http" | "ssh", number>;
  type Cases = [
    Expect<Equal<Lookup<Ports, "ssh">, number>>,
    Expect<Equal<Lookup<Ports, "ftp">, never>>,
    Expect<Equal<Lookup<Ports, "ssh" | "ftp">, number>>,
  ];
});
