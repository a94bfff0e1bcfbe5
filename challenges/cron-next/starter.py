from datetime import datetime, timedelta


def firings(after: datetime, count: int, fields: list[str]) -> list[datetime]:
    # Return the next firing times, or an empty list if there are none.
    return []


for _ in range(int(input())):
    date, clock, count, *fields = input().split()
    times = firings(datetime.fromisoformat(f"{date} {clock}"), int(count), fields)
    print("\n".join(time.isoformat(" ", "minutes") for time in times) or "never")
