import { assert, test, typeTest } from "whetstone";
import { createElement } from "react";
import { render } from "whetstone-react";
import { memoize } from "./solution.js";

test("skips a render with equal props", () => {
  const seen: number[] = [];
  const Price = memoize((props: { cents: number }) => {
    seen.push(props.cents);
    return `${props.cents}c`;
  });
  const screen = render(createElement(Price, { cents: 5 }));
  for (const cents of [5, 6]) screen.update(createElement(Price, { cents }));
  assert.deepEqual(seen, [5, 6]);
  assert.equal(screen.text(), "6c");
});

test("survives a comparison that throws", () => {
  const View = (props: { cents: number }) => `${props.cents}c`;
  const Careless = memoize(View, () => {
    throw new Error("Oops");
  });
  const screen = render(createElement(Careless, { cents: 5 }));
  screen.update(createElement(Careless, { cents: 6 }));
  assert.equal(screen.text(), "6c");
});

typeTest("a wrong prop does not compile", () => {
  const Price = memoize((props: { cents: number }) => `${props.cents}c`);
  // @ts-expect-error
  createElement(Price, { cents: "5" });
});
