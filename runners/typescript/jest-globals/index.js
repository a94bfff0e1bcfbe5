// The part of Jest that imported suites use, on top of our own runner. Jest itself takes seconds to start.
import { register } from "../../whetstone/registry.js";

export { expect } from "./expect.js";

let scopes = [{ before: [], after: [] }];

export function describe(name, body) {
  const outer = scopes;
  scopes = [...outer, { name, before: [], after: [] }];
  try {
    body();
  } finally {
    scopes = outer;
  }
}

export function it(name, body) {
  const around = scopes;
  register([...around.slice(1).map((scope) => scope.name), name].join(" › "), async () => {
    for (const hook of around.flatMap((scope) => scope.before)) await hook();
    try {
      await body();
    } finally {
      for (const hook of around.flatMap((scope) => scope.after).reverse()) await hook();
    }
  });
}
it.skip = () => {};

export const beforeEach = (hook) => void scopes.at(-1).before.push(hook);
export const afterEach = (hook) => void scopes.at(-1).after.push(hook);
