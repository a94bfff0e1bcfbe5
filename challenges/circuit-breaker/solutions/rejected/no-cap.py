def replay(limit: int, window: int, cooldown: int, trials: int, calls: list[tuple[int, bool]]) -> None:
    state, failures = "closed", []
    wait = until = successes = 0
    for time, ok in calls:
        if state == "open":
            if time < until:
                print("blocked open")
                continue
            state, successes = "half-open", 0
        if state == "closed":
            if not ok:
                failures = [t for t in failures if t > time - window] + [time]
                if len(failures) >= limit:
                    state, wait = "open", cooldown
                    until = time + wait
        elif ok:
            successes += 1
            if successes == trials:
                state, failures = "closed", []
        else:
            state, wait = "open", wait * 2
            until = time + wait
        print("sent", state)


limit, window, cooldown, trials = map(int, input().split())
rows = [input().split() for _ in range(int(input()))]
replay(limit, window, cooldown, trials, [(int(time), result == "ok") for time, result in rows])
