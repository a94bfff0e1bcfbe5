import * as React from "react";

export function memoize(Component: any, areEqual?: any): any {
  return Component;
}
