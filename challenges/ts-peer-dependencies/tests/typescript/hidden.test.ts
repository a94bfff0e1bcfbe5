import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type InstalledPackage, type PackageJson, type PeerDependency, satisfiesPeers } from "./solution.js";

/** Those of `versions` that the solution finds inside `range`. */
const inside = (range: string, versions: string) =>
  versions
    .split(" ")
    .filter((version) => satisfiesPeers({ name: "app", peerDependencies: { lib: range } }, [{ name: "lib", version }]))
    .join(" ");

// A bare version matches only itself.
test("exact versions", () => {
  assert.equal(inside("1.2.3", "1.2.3 1.2.4 1.2.2 1.2.30 1.3.3 2.2.3 11.2.3"), "1.2.3");
});

// The range * matches every version, alone or with others.
test("a star takes any version", () => {
  assert.equal(inside("*", "0.0.0 12.3.4"), "0.0.0 12.3.4");
  assert.equal(inside("1.0.0 || *", "2.0.0"), "2.0.0");
  assert.equal(inside("* <2.0.0", "1.0.0 2.0.0"), "1.0.0");
});

// ^ allows what is newer within the same major version.
test("caret ranges", () => {
  assert.equal(inside("^1.2.3", "0.9.9 1.1.9 1.2.2 1.2.3 1.2.4 1.3.0 2.0.0 2.2.3"), "1.2.3 1.2.4 1.3.0");
  assert.equal(inside("^1.0.0", "1.0.1 1.5.0"), "1.0.1 1.5.0");
});

// ^0.x stays in its minor version, and ^0.0.x allows nothing newer.
test("carets on zeros", () => {
  assert.equal(inside("^0.0.3", "0.0.2 0.0.3 0.0.4 0.1.3 1.0.3"), "0.0.3");
  assert.equal(inside("^0.0.0", "0.0.0 0.0.1"), "0.0.0");
  assert.equal(inside("^0.1.0", "0.0.9 0.1.5 0.2.0 1.1.0"), "0.1.5");
});

// ~ allows newer patches only, below 1.0.0 too.
test("tilde ranges", () => {
  assert.equal(inside("~1.2.3", "1.2.2 1.2.3 1.2.10 1.3.0 1.3.3 2.2.3"), "1.2.3 1.2.10");
  assert.equal(inside("~0.0.3", "0.0.2 0.0.4 0.1.0"), "0.0.4");
  assert.equal(inside("~1.0.0", "1.0.9 1.1.0"), "1.0.9");
});

// Each of >, >=, < and <= is right below, at and above its version.
test("comparisons", () => {
  assert.equal(inside(">1.2.3", "0.9.9 1.1.9 1.2.3 1.2.4 1.3.0 2.0.0"), "1.2.4 1.3.0 2.0.0");
  assert.equal(inside(">=1.2.3", "0.9.9 1.2.2 1.2.3 2.0.0"), "1.2.3 2.0.0");
  assert.equal(inside("<1.2.3", "0.9.9 1.2.2 1.2.3 1.3.0 2.0.0"), "0.9.9 1.2.2");
  assert.equal(inside("<=1.2.3", "1.1.9 1.2.3 1.2.4 2.0.0"), "1.1.9 1.2.3");
});

// Each of the three parts is a number of any size.
test("numbers compare as numbers", () => {
  assert.equal(inside(">9.9.9", "10.0.0 9.10.0 9.9.10"), "10.0.0 9.10.0 9.9.10");
  assert.equal(inside("<1.1.0", "1.0.20240101"), "1.0.20240101");
  assert.equal(inside("<2.0.0", "1.1000.0 10.0.0"), "1.1000.0");
});

// Every condition in a row must hold.
test("a space means and", () => {
  assert.equal(inside(">=1.0.0 <2.0.0", "0.9.0 1.5.0 2.0.0"), "1.5.0");
  assert.equal(inside("^1.0.0 >1.2.0 <=1.4.0", "1.2.0 1.4.0 1.4.1"), "1.4.0");
});

// One alternative is enough, with or without spaces around the bars.
test("bars mean or", () => {
  assert.equal(inside("1.0.0||~2.1.0 || >3.0.0 <4.0.0", "1.0.0 1.0.1 2.1.4 3.0.0 3.5.0 4.0.0"), "1.0.0 2.1.4 3.5.0");
});

// A package with no peers is always satisfied.
test("no peers", () => {
  assert.equal(satisfiesPeers({ name: "app" }, []), true);
  assert.equal(satisfiesPeers({ name: "app", peerDependencies: {} }, [{ name: "a", version: "1.0.0" }]), true);
});

// Each peer is checked against the package of its own name, and others are ignored.
test("every peer counts", () => {
  const pkg = { name: "app", peerDependencies: { a: "1.0.0", "@b/c": "2.0.0" } };
  const both = (a: string, c: string) => [{ name: "ab", version: "1.0.0" }, { name: "@b/c", version: c }, { name: "a", version: a }];
  assert.equal(satisfiesPeers(pkg, both("1.0.0", "2.0.0")), true);
  assert.equal(satisfiesPeers(pkg, both("1.0.0", "1.0.0")), false);
  assert.equal(satisfiesPeers(pkg, both("2.0.0", "2.0.0")), false);
});

// A peer must be installed, whatever its name and range.
test("a missing peer fails", () => {
  for (const name of ["lib", "@scope/x"]) {
    for (const range of ["*", "<1.0.0"]) {
      assert.equal(satisfiesPeers({ name: "app", peerDependencies: { [name]: range } }, [{ name: "x", version: "0.1.0" }]), false);
    }
  }
});

// The three types and the result are as the statement gives them.
typeTest("the types have their fields", () => {
  const result = satisfiesPeers({ name: "app" }, []);
  type Cases = [
    Expect<Alike<PeerDependency, { name: string; range: string }>>,
    Expect<Alike<InstalledPackage, { name: string; version: string }>>,
    Expect<Alike<PackageJson["name"], string>>,
    Expect<Alike<PackageJson["peerDependencies"], Record<string, string> | undefined>>,
    Expect<Alike<typeof result, boolean>>,
  ];
  // @ts-expect-error
  const nameless: PackageJson = {};
  // @ts-expect-error
  satisfiesPeers({ name: 1 }, []);
  // @ts-expect-error
  satisfiesPeers({ name: "app" }, [{ name: "lib" }]);
});
