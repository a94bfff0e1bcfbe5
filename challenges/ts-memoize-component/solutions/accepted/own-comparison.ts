import { type ComponentProps, type ComponentType, memo } from "react";

const shallow = (a: any, b: any) =>
  Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => key in b && Object.is(a[key], b[key]));

export const memoize = <C extends ComponentType<any>>(
  Component: C,
  areEqual: (previous: ComponentProps<C>, next: ComponentProps<C>) => boolean = shallow,
) =>
  memo(Component, (previous: any, next: any) => {
    try {
      return areEqual(previous, next);
    } catch {
      return false;
    }
  });
