def percentiles(latencies: list[int], wanted: list[float]) -> list[float]:
    ordered = sorted(latencies)
    last = len(ordered) - 1
    values = []
    for p in wanted:
        position = p / 100 * last
        low = int(position)
        high = low + 1
        values.append(ordered[low] + (position - low) * (ordered[high] - ordered[low]))
    return values


input()  # The counts.
latencies = list(map(int, input().split()))
wanted = list(map(float, input().split()))
for value in percentiles(latencies, wanted):
    print(f"{value:.6f}")
