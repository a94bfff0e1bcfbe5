import sys


def assign(starts: list[int], ends: list[int]) -> list[int]:
    # Return the room of each meeting, in input order.
    return [0] * len(starts)


numbers = list(map(int, sys.stdin.buffer.read().split()))
rooms = assign(numbers[1::2], numbers[2::2])
print(max(rooms))
print(*rooms[-20:])
