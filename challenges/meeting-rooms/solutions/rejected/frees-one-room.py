import sys
from heapq import heappop, heappush


def assign(starts: list[int], ends: list[int]) -> list[int]:
    n = len(starts)
    rooms = [0] * n
    busy, free = [], []
    for i in sorted(range(n), key=starts.__getitem__):
        if busy and busy[0][0] <= starts[i]:
            heappush(free, heappop(busy)[1])
        rooms[i] = heappop(free) if free else len(busy) + 1
        heappush(busy, (ends[i], rooms[i]))
    return rooms


numbers = list(map(int, sys.stdin.buffer.read().split()))
rooms = assign(numbers[1::2], numbers[2::2])
print(max(rooms))
print(*rooms[-20:])
