import sys
from graphlib import CycleError, TopologicalSorter


def schedule(durations: dict[str, int], needs: dict[str, list[str]], runners: int) -> None:
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError:
        print("cycle")
        return
    priority = dict(durations)
    for name in reversed(order):
        for need in needs[name]:
            priority[need] = max(priority[need], durations[need] + priority[name])
    waiting = sorted(durations, key=lambda name: -priority[name])
    ends, free_at, now = {}, [0] * runners, 0
    while waiting:
        ready = [name for name in waiting if all(ends.get(need, now + 1) <= now for need in needs[name])]
        free = [runner for runner in range(runners) if free_at[runner] <= now]
        for runner, name in zip(free, ready):
            print(now, runner + 1, name)
            ends[name] = free_at[runner] = now + durations[name]
            waiting.remove(name)
        now = min(end for end in free_at if end > now)
    print("total", max(free_at))


header, *rows = map(str.split, sys.stdin)
schedule({row[0]: int(row[1]) for row in rows}, {row[0]: row[2:] for row in rows}, int(header[1]))
