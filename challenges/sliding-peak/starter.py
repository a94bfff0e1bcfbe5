import sys
from itertools import accumulate


def watch(times: list[int], values: list[int], window: int, drop: int) -> tuple[int, int]:
    # Return the number of alerts and the sum of the peaks.
    return 0, 0


_, window, drop, *rest = map(int, sys.stdin.buffer.read().split())
print(*watch(list(accumulate(rest[::2])), list(accumulate(rest[1::2])), window, drop))
