import { type ComponentType, memo } from "react";

export function memoize<P extends object>(Component: ComponentType<P>, areEqual?: (previous: P, next: P) => boolean) {
  if (!areEqual) return memo(Component);
  return memo(Component, (previous, next) => {
    try {
      return areEqual(previous, next);
    } catch {
      return true;
    }
  });
}
