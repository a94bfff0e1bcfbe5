import type { ReactNode } from "react";

export interface Screen {
  /** Renders the root again. Throws whatever a component threw. */
  update(element: ReactNode): void;
  /** Runs something that sets state, and finishes the rendering that follows. */
  act(change: () => void): void;
  /** All the text that is on show. */
  text(): string;
}

/** Renders with real React, at once and without a DOM. */
export function render(element: ReactNode): Screen;
