import type { ChallengeLimits } from "../../../catalog/manifest.js";
import { withinEffort } from "../../source/effort.js";
import { applyEdits, descendants, fieldText, type Node } from "../../source/syntax.js";

/** The rest is for what Go does not count, and for what is allocated while the collector catches up. */
const USABLE_SHARE = 0.85;
const CAP_STACK = "whetstone_capStack";

/** Near this limit Go collects sooner and gives pages back, so garbage does not count as use. */
export function memoryEnv(limits: ChallengeLimits): Record<string, string> {
  return { GOMEMLIMIT: String(usableBytes(limits)) };
}

/**
 * A stack grows by being copied into one of twice the size. With this limit, the growth that would pass the memory
 * limit is a stack overflow, whose report has the line. The odd names keep clear of the solution's.
 */
export function stackLimitFile(packageName: string, source: string, limits: ChallengeLimits): string {
  const most = usableBytes(limits);
  const capper = `func ${CAP_STACK}(size int) int { if size > ${most} { return ${most} }; return size }`;
  return `package ${packageName}
import whetstone_debug "runtime/debug"
var _ = whetstone_debug.SetMaxStack(${most})
${source.includes("SetMaxStack") ? capper : ""}
`;
}

/** Contest templates raise the stack's limit past any memory. No line moves. */
export function withStackCapped(source: string, tree: Node): string {
  if (!source.includes("SetMaxStack")) return source;
  const edits = withinEffort(source, () =>
    descendants(tree, "call_expression").filter(
      (call) => fieldText(call, "function") === "debug.SetMaxStack",
    ),
  )
    .flatMap((call) => call.field("arguments")?.range() ?? [])
    .flatMap(({ start, end }) => [
      { start, end: start, text: `(${CAP_STACK}` },
      { start: end, end, text: ")" },
    ]);
  return applyEdits(source, edits);
}

function usableBytes({ memoryMiB }: ChallengeLimits): number {
  return Math.floor(memoryMiB * USABLE_SHARE) * 2 ** 20;
}
