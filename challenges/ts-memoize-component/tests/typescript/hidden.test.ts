import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type ComponentProps, createContext, createElement, memo, useContext, useState } from "react";
import { render } from "whetstone-react";
import { memoize } from "./solution.js";

function counted<Props extends object>() {
  const seen: Props[] = [];
  const View = (props: Props) => `render ${seen.push(props)}`;
  return { seen, View };
}

// React itself recognises the result as made by React.memo.
test("the result is a memo component", () => {
  const { View } = counted<{ id: number }>();
  for (const made of [memoize(View), memoize(View, () => true)]) {
    assert.equal(Reflect.get(made, "$$typeof"), Symbol.for("react.memo"));
  }
});

// The same object or NaN is equal. A copy, a new key or a lost key is not.
test("props are compared shallowly", () => {
  type Props = { value: unknown; extra?: number };
  const { seen, View } = counted<Props>();
  const Memo = memoize(View);
  const list = [1];
  const screen = render(createElement(Memo, { value: list }));
  const steps: Props[] = [{ value: list }, { value: [1] }, { value: NaN }, { value: NaN }, { value: NaN, extra: 1 }, { value: NaN }];
  const counts = steps.map((props) => {
    screen.update(createElement(Memo, props));
    return seen.length;
  });
  assert.deepEqual(counts, [1, 2, 3, 3, 4, 5]);
});

// A key that is swapped for another is a change, even when both hold undefined.
test("keys count as well as values", () => {
  const { seen, View } = counted<{ a?: number; b?: number }>();
  const Memo = memoize(View);
  render(createElement(Memo, { a: undefined })).update(createElement(Memo, { b: undefined }));
  assert.equal(seen.length, 2);
});

// It gets the previous props and then the next, and true skips the render.
test("areEqual decides", () => {
  const { seen, View } = counted<{ id: number }>();
  const Rising = memoize(View, (previous, next) => next.id < previous.id);
  const screen = render(createElement(Rising, { id: 5 }));
  for (const id of [3, 7, 7]) screen.update(createElement(Rising, { id }));
  assert.deepEqual(seen.map(({ id }) => id), [5, 7, 7]);
});

// After any throw it renders, even with equal props, and areEqual is asked next time.
test("a throw means one more render", () => {
  const { seen, View } = counted<{ id: number }>();
  let broken = true;
  const Memo = memoize(View, () => {
    if (broken) throw null;
    return true;
  });
  const screen = render(createElement(Memo, { id: 1 }));
  screen.update(createElement(Memo, { id: 1 }));
  broken = false;
  screen.update(createElement(Memo, { id: 2 }));
  assert.deepEqual(seen.map(({ id }) => id), [1, 1]);
});

// An update from within shows, whatever areEqual says.
test("state and context still render", () => {
  const Theme = createContext("");
  let setCount = (_count: number) => {};
  function View(_props: { id: number }) {
    const [count, set] = useState(0);
    setCount = set;
    return `${useContext(Theme)} ${count}`;
  }
  for (const Memo of [memoize(View), memoize(View, () => true)]) {
    const page = (value: string) => createElement(Theme.Provider, { value }, createElement(Memo, { id: 1 }));
    const screen = render(page("light"));
    screen.act(() => setCount(1));
    assert.equal(screen.text(), "light 1");
    screen.update(page("dark"));
    assert.equal(screen.text(), "dark 1");
  }
});

// A result of memoize or React.memo can be memoized again, with areEqual too.
test("memoized components are accepted", () => {
  const { seen, View } = counted<{ id: number }>();
  const [Twice, Frozen] = [memoize(memoize(View)), memoize(memo(View), () => true)] as const;
  const page = (id: number) => createElement("p", null, createElement(Twice, { id }), createElement(Frozen, { id: -id }));
  const screen = render(page(1));
  for (const id of [1, 2]) screen.update(page(id));
  assert.deepEqual(seen.map(({ id }) => id), [1, -1, 2]);
});

// Two results for one component keep their own comparison, and two uses their props.
test("each use is independent", () => {
  const { seen, View } = counted<{ id: number }>();
  const [Frozen, Plain] = [memoize(View, () => true), memoize(View)] as const;
  const page = (id: number) =>
    createElement("p", null, createElement(Frozen, { id }), createElement(Plain, { id }), createElement(Plain, { id: 0 }));
  render(page(1)).update(page(2));
  assert.deepEqual(seen.map(({ id }) => id), [1, 1, 0, 2]);
});

// Nothing is written to the component, be it plain or already memoized.
test("the original is not changed", () => {
  const { View } = counted<{ id: number }>();
  const Inner = memo(View);
  const snapshot = () => [View, Inner].map((component) => Object.getOwnPropertyDescriptors(component));
  const before = snapshot();
  memoize(View);
  memoize(View, () => true);
  memoize(Inner);
  memoize(Inner, () => true);
  assert.deepEqual(snapshot(), before);
});

// The result, and both arguments of areEqual, have the component's prop types.
typeTest("prop types are kept", () => {
  type Props = { id: number; label?: string };
  const Memo = memoize((props: Props) => props.label, (previous, next) => {
    type Given = [Expect<Alike<typeof previous.id, number>>, Expect<Alike<typeof next.id, number>>];
    return true;
  });
  const Twice = memoize(Memo);
  type Cases = [
    Expect<Alike<ComponentProps<typeof Memo>["id"], number>>,
    Expect<Alike<ComponentProps<typeof Memo>["label"], string | undefined>>,
    Expect<Alike<ComponentProps<typeof Twice>["id"], number>>,
  ];
  createElement(Memo, { id: 1 });
  // @ts-expect-error
  createElement(Memo, { label: "a" });
});
