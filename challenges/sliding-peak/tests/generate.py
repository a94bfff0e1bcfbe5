"""Writes the large case. Values only fall, so the peak keeps expiring."""

import gzip
import heapq
import random
from pathlib import Path

rng = random.Random(1)
# A repeated block packs well.
block = [(rng.choice((2, 2, 2, 2, 1, 3)), -rng.randint(1, 99)) for _ in range(1000)]
steps = [(1, 10**9), *(block * 300)[1:]]
window = sum(gap for gap, _ in block) * 301 // 2
drop = -sum(change for _, change in block) * 301 // 2

time = value = alerts = total = 0
heap, was_low = [], False
for gap, change in steps:
    time, value = time + gap, value + change
    heapq.heappush(heap, (-value, time))
    while heap[0][1] <= time - window:
        heapq.heappop(heap)
    low = -heap[0][0] - value >= drop
    alerts += low and not was_low
    total, was_low = total - heap[0][0], low

text = f"{len(steps)} {window} {drop}\n" + "".join(f"{gap} {change}\n" for gap, change in steps)
here = Path(__file__).parent
(here / "wide.in.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
(here / "wide.out").write_text(f"{alerts} {total}\n")
