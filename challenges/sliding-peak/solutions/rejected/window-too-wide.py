import sys
from collections import deque
from itertools import accumulate


def watch(times: list[int], values: list[int], window: int, drop: int) -> tuple[int, int]:
    queue = deque()
    alerts = total = 0
    was_low = False
    for i, value in enumerate(values):
        while queue and values[queue[-1]] <= value:
            queue.pop()
        queue.append(i)
        while times[queue[0]] < times[i] - window:
            queue.popleft()
        peak = values[queue[0]]
        low = peak - value >= drop
        alerts += low and not was_low
        was_low = low
        total += peak
    return alerts, total


_, window, drop, *rest = map(int, sys.stdin.buffer.read().split())
print(*watch(list(accumulate(rest[::2])), list(accumulate(rest[1::2])), window, drop))
