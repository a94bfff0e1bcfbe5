import type { Block, View } from "../chat/view.js";

/**
 * Only a post's last message is ever edited, so its live blocks must not move between messages as they grow.
 * Unless `room` characters are left for them, they begin a message of their own from the start.
 */
export function drawWithRoom<Part>(view: View, room: number, draw: (view: View) => Part[]): Part[] {
  const { blocks, liveBlocks, tone } = view;
  if (!liveBlocks) return draw(view);
  const fixed = blocks.slice(0, -liveBlocks);
  const filler: Block = { kind: "text", spans: ["x".repeat(view.longLive ? 2 * room : room)] };
  const head = draw({ blocks: fixed, tone });
  if (draw({ ...view, blocks: [...fixed, filler] }).length === head.length) return draw(view);
  return [...head, ...draw({ ...view, blocks: blocks.slice(-liveBlocks) })];
}
