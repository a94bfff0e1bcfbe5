import sys


def summarize(outages: list[tuple[int, int]]) -> tuple[int, int, int]:
    # Return the number of incidents, their total length and the longest.
    return 0, 0, 0


numbers = list(map(int, sys.stdin.read().split()))
print(*summarize(list(zip(numbers[1::2], numbers[2::2]))))
