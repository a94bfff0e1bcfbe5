import type { TestFile } from "../../catalog/test-files.js";

/**
 * Reads a test file once for all the verdicts that it serves. `read` should give plain data: a node would keep its
 * whole tree in native memory, which the collector does not see.
 */
export function oncePerFile<Facts extends object>(
  read: (file: TestFile) => Facts,
): (file: TestFile) => Facts {
  const known = new WeakMap<TestFile, Facts>();
  return (file) => {
    const facts = known.get(file) ?? read(file);
    known.set(file, facts);
    return facts;
  };
}
