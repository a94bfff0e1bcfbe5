import { assert, test } from "whetstone";
import { satisfiesPeers } from "./solution.js";

/** Those of `versions` that the solution finds inside `range`. */
const inside = (range: string, versions: string) =>
  versions
    .split(" ")
    .filter((version) => satisfiesPeers({ name: "app", peerDependencies: { lib: range } }, [{ name: "lib", version }]))
    .join(" ");

test("checks an installation", () => {
  const pkg = { name: "plugin", peerDependencies: { core: "^1.9.0 || >=3.0.0 <3.2.0" } };
  assert.equal(satisfiesPeers(pkg, [{ name: "core", version: "1.10.0" }]), true);
  assert.equal(satisfiesPeers(pkg, [{ name: "core", version: "3.2.0" }]), false);
  assert.equal(satisfiesPeers(pkg, []), false);
});

test("a caret is careful below 1.0.0", () => {
  assert.equal(inside("^0.2.3", "0.2.2 0.2.3 0.2.9 0.3.0 1.2.3"), "0.2.3 0.2.9");
});
