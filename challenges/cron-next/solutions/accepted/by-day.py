from datetime import datetime, timedelta


def expand(field: str, low: int, high: int) -> list[int]:
    values = set()
    for item in field.split(","):
        span, _, step = item.partition("/")
        ends = [low, high] if span == "*" else [int(end) for end in span.split("-")]
        values.update(range(ends[0], ends[-1] + 1, int(step or 1)))
    return sorted(values)


def firings(after: datetime, count: int, fields: list[str]) -> list[datetime]:
    minutes, hours, days, months, weekdays = map(expand, fields, (0, 0, 1, 1, 0), (59, 23, 31, 12, 7))
    weekdays = {weekday % 7 for weekday in weekdays}
    combine = all if "*" in (fields[2], fields[4]) else any
    found = []
    for offset in range(30 * 366):
        day = after + timedelta(offset)
        if day.month in months and combine((day.day in days, day.isoweekday() % 7 in weekdays)):
            times = (day.replace(hour=h, minute=m) for h in hours for m in minutes)
            found += [time for time in times if time > after]
            if len(found) >= count:
                break
    return found[:count]


for _ in range(int(input())):
    date, clock, count, *fields = input().split()
    times = firings(datetime.fromisoformat(f"{date} {clock}"), int(count), fields)
    print("\n".join(time.isoformat(" ", "minutes") for time in times) or "never")
