def percentiles(latencies: list[int], wanted: list[float]) -> list[float]:
    # Return the value of each wanted percentile.
    return []


input()  # The counts.
latencies = list(map(int, input().split()))
wanted = list(map(float, input().split()))
for value in percentiles(latencies, wanted):
    print(f"{value:.6f}")
