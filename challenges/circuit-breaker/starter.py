def replay(limit: int, window: int, cooldown: int, trials: int, calls: list[tuple[int, bool]]) -> None:
    for time, ok in calls:
        # Decide what happens to this call.
        print("sent", "closed")


limit, window, cooldown, trials = map(int, input().split())
rows = [input().split() for _ in range(int(input()))]
replay(limit, window, cooldown, trials, [(int(time), result == "ok") for time, result in rows])
