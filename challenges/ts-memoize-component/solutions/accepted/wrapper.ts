import React from "react";
import * as Everything from "react";

const memoize = <P extends {}>(Inner: React.FC<P>, areEqual?: (a: Readonly<P>, b: Readonly<P>) => boolean): React.NamedExoticComponent<P> => {
  const Outer = (props: P) => Everything.createElement(Inner, props);
  function guarded(a: P, b: P) {
    try {
      return areEqual!(a, b);
    } catch (error) {
      console.warn("The comparison failed:", error);
    }
    return false;
  }
  return Object.assign(React.memo(Outer, areEqual && guarded), { displayName: `Memo(${Inner.name})` });
};
