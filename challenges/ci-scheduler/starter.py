import sys


def schedule(durations: dict[str, int], needs: dict[str, list[str]], runners: int) -> None:
    # Print the schedule, or "cycle".
    print("total", 0)


header, *rows = map(str.split, sys.stdin)
schedule({row[0]: int(row[1]) for row in rows}, {row[0]: row[2:] for row in rows}, int(header[1]))
