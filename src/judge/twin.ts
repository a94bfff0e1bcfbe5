import { COMPILE_CAPS } from "./sandbox/caps.js";
import type { Container, Step, StepResult } from "./sandbox/sandbox.js";

const tar = (words: string): Step => ({
  command: ["/bin/sh", "-c", `exec tar --numeric-owner ${words}`],
  caps: COMPILE_CAPS,
});

/** A second container for the same submission, or undefined if one is not worth its cost now. */
export type OpenTwin = () => Promise<Container> | undefined;

/**
 * Gives a second container a copy of the first one's work folder, which none of the solution may have touched yet.
 * The first is free again once `copied` resolves. A twin only saves time, so if it cannot be made there is none.
 */
export function twinOf(
  container: Container,
  opening: Promise<Container>,
): { copied: Promise<unknown>; twin: Promise<Container | undefined> } {
  const packing = container.run(tar("-cf - ."));
  // Caught at once, since the first container may be closed before the second has opened.
  const archive = packing.then(
    (packed) => (endedWell(packed) ? packed.stdout : undefined),
    () => undefined,
  );

  async function fill(twin: Container): Promise<Container | undefined> {
    const bytes = await archive;
    if (bytes && (await twin.run(tar("-xf -"), bytes).then(endedWell, () => false))) return twin;
    void twin.close();
    return undefined;
  }

  return { copied: packing, twin: opening.then(fill, () => undefined) };
}

function endedWell({ exitCode, stop }: StepResult): boolean {
  return exitCode === 0 && !stop;
}
