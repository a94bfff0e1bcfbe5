import { assert, type Equal, type Expect, type IsAny, test, typeTest } from "whetstone";
import { defineConfig, type RequiredWhen } from "./solution.js";

interface Pool { size: number; lazy?: boolean }
interface App { name: string; db: { host: string; pool: Pool }; debug?: boolean }
interface Extras { id: number; cache?: { ttl: number; disk?: { path: string } } }
interface Modes { mode: "dev" | "live"; log?: { level: 1 | 2 } }
interface Server { port: number; tls: boolean; cert?: string; note?: string }
interface Store { kind: "memory" | "disk" | "cloud"; remote?: { url: string }; limits?: { size: number } }

const db = { host: "h", pool: { size: 1 } };

// The object that goes in comes out unchanged. Nothing is checked at run time.
test("the config is returned untouched", () => {
  const define = (defineConfig as unknown as () => (config: unknown) => unknown)();
  for (const config of [{ name: "a", db }, {}, { name: null, other: undefined }]) {
    const before = structuredClone(config);
    assert.equal(define(config), config);
    assert.deepEqual(config, before);
  }
});

// Valid configs compile, inline or in variables, and the result is a T.
typeTest("valid configs compile", () => {
  const result = defineConfig<App>()({ name: "a", db: { host: "h", pool: { size: 1, lazy: true } }, debug: false });
  const app: App = result;
  type Cases = [Expect<Equal<IsAny<typeof result>, false>>];
  // @ts-expect-error
  const wrong: number = result.name;
  const inferred = { name: "a", db, debug: true };
  const fixed = { mode: "dev", log: { level: 2 } } as const;
  const fromInferred: App = defineConfig<App>()(inferred);
  const fromFixed: Modes = defineConfig<Modes>()(fixed);
  const fromInline: Modes = defineConfig<Modes>()({ mode: "live", log: { level: 1 } });
});

// A variable that is declared as T is a valid config, optional objects and all.
typeTest("a value of the type itself compiles", () => {
  const define = (app: App, extras: Extras, modes: Modes) => {
    defineConfig<App>()(app);
    defineConfig<Extras>()(extras);
    defineConfig<Modes>()(modes);
  };
});

// A missing key does not compile, at any depth or inside an optional object.
typeTest("missing keys are refused", () => {
  defineConfig<App>()({ name: "a", db });
  // @ts-expect-error
  defineConfig<App>()({ db });
  // @ts-expect-error
  defineConfig<App>()({ name: "a" });
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db: { host: "h", pool: {} } });
  defineConfig<Extras>()({ id: 1 });
  defineConfig<Extras>()({ id: 1, cache: { ttl: 1 } });
  // @ts-expect-error
  defineConfig<Extras>()({ id: 1, cache: {} });
  const short = { id: 1, cache: { ttl: 1, disk: {} } };
  // @ts-expect-error
  defineConfig<Extras>()(short);
});

// A wrong type does not compile, at any depth, for optional keys too.
typeTest("wrong types are refused", () => {
  defineConfig<App>()({ name: "a", db, debug: true });
  // @ts-expect-error
  defineConfig<App>()({ name: 1, db });
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db, debug: "yes" });
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db: { host: "h", pool: { size: "1" } } });
  // @ts-expect-error
  defineConfig<Extras>()({ id: 1, cache: null });
  // @ts-expect-error
  defineConfig<Extras>()({ id: 1, cache: 5 });
  const wrong = { id: 1, cache: { ttl: 1, disk: { path: 1 } } };
  // @ts-expect-error
  defineConfig<Extras>()(wrong);
});

// A value outside a union of literals does not compile, at any depth.
typeTest("values outside a union are refused", () => {
  defineConfig<Modes>()({ mode: "dev", log: { level: 2 } });
  // @ts-expect-error
  defineConfig<Modes>()({ mode: "test" });
  // @ts-expect-error
  defineConfig<Modes>()({ mode: "dev", log: { level: 3 } });
  const wide = { mode: "test" };
  // @ts-expect-error
  defineConfig<Modes>()(wide);
});

// An unknown key written in the call does not compile, at any depth.
typeTest("unknown keys are refused inline", () => {
  defineConfig<App>()({ name: "a", db: { host: "h", pool: { size: 1 } } });
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db, other: 1 });
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db: { host: "h", pool: { size: 1, other: 1 } } });
  // @ts-expect-error
  defineConfig<Extras>()({ id: 1, cache: { ttl: 1, other: 1 } });
});

// An unknown key that comes through a variable does not compile, at any depth.
typeTest("unknown keys are refused in variables", () => {
  const good = { name: "a", db };
  const top = { name: "a", db, other: { a: 1 } };
  const middle = { name: "a", db: { ...db, name: "a" } };
  const bottom = { name: "a", db: { host: "h", pool: { size: 1, other: 1 } } };
  defineConfig<App>()(good);
  // @ts-expect-error
  defineConfig<App>()(top);
  // @ts-expect-error
  defineConfig<App>()(middle);
  // @ts-expect-error
  defineConfig<App>()(bottom);
  // @ts-expect-error
  defineConfig<App>()({ name: "a", db: bottom.db });
});

// Unknown keys are caught inside optional objects too, through a variable.
typeTest("unknown keys are refused in optional objects", () => {
  const good = { id: 1, cache: { ttl: 1, disk: { path: "p" } } };
  const middle = { id: 1, cache: { ttl: 1, other: 1 } };
  const bottom = { id: 1, cache: { ttl: 1, disk: { path: "p", other: 1 } } };
  defineConfig<Extras>()(good);
  // @ts-expect-error
  defineConfig<Extras>()(middle);
  // @ts-expect-error
  defineConfig<Extras>()(bottom);
});

// With a boolean flag, Key is mandatory for Value and stays optional otherwise.
typeTest("a boolean flag requires the key", () => {
  type On = RequiredWhen<Server, "tls", true, "cert">;
  const valid: On[] = [{ port: 1, tls: true, cert: "c" }, { port: 1, tls: false }, { port: 1, tls: false, cert: "c" }];
  // @ts-expect-error
  const absent: On = { port: 1, tls: true };
  // @ts-expect-error
  const blank: On = { port: 1, tls: true, cert: undefined };
  type Off = RequiredWhen<Server, "tls", false, "note">;
  const reversed: Off[] = [{ port: 1, tls: true }, { port: 1, tls: false, note: "n" }];
  // @ts-expect-error
  const silent: Off = { port: 1, tls: false };
});

// With a union flag, only the named value makes Key mandatory.
typeTest("a literal flag requires the key", () => {
  type Cloud = RequiredWhen<Store, "kind", "cloud", "remote">;
  const valid: Cloud[] = [{ kind: "memory" }, { kind: "disk" }, { kind: "disk", remote: { url: "u" } }, { kind: "cloud", remote: { url: "u" } }];
  // @ts-expect-error
  const absent: Cloud = { kind: "cloud" };
  // @ts-expect-error
  const stranger: Cloud = { kind: "tape" };
});

// RequiredWhen keeps every key of T, with its type, required or optional as before.
typeTest("the rest of the type is kept", () => {
  type On = RequiredWhen<Server, "tls", true, "cert">;
  const noted: On = { port: 1, tls: true, cert: "c", note: "n" };
  const widen = (config: On): Server => config;
  // @ts-expect-error
  const noPort: On = { tls: true, cert: "c" };
  // @ts-expect-error
  const noPortOff: On = { tls: false };
  // @ts-expect-error
  const noFlag: On = { port: 1, cert: "c" };
  // @ts-expect-error
  const badCert: On = { port: 1, tls: true, cert: 1 };
  // @ts-expect-error
  const badCertOff: On = { port: 1, tls: false, cert: 1 };
});

// defineConfig enforces a RequiredWhen type, and still refuses unknown keys.
typeTest("the two work together", () => {
  type Cloud = RequiredWhen<Store, "kind", "cloud", "remote">;
  const good = { kind: "cloud", remote: { url: "u" }, limits: { size: 1 } } as const;
  const result: Cloud = defineConfig<Cloud>()(good);
  defineConfig<Cloud>()({ kind: "memory" });
  defineConfig<Cloud>()({ kind: "disk", remote: { url: "u" } });
  const absent = { kind: "cloud" } as const;
  const top = { ...good, other: 1 } as const;
  const inKey = { kind: "cloud", remote: { url: "u", other: 1 } } as const;
  const inRest = { kind: "disk", limits: { size: 1, other: 1 } } as const;
  // @ts-expect-error
  defineConfig<Cloud>()(absent);
  // @ts-expect-error
  defineConfig<Cloud>()(top);
  // @ts-expect-error
  defineConfig<Cloud>()(inKey);
  // @ts-expect-error
  defineConfig<Cloud>()(inRest);
});
