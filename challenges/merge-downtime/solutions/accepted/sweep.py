import sys


def summarize(outages: list[tuple[int, int]]) -> tuple[int, int, int]:
    incidents = []
    for start, end in sorted(outages):
        if incidents and start <= incidents[-1][1]:
            incidents[-1][1] = max(incidents[-1][1], end)
        else:
            incidents.append([start, end])
    lengths = [end - start for start, end in incidents]
    return len(lengths), sum(lengths), max(lengths, default=0)


numbers = list(map(int, sys.stdin.read().split()))
print(*summarize(list(zip(numbers[1::2], numbers[2::2]))))
