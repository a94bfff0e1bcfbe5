def well_formed(fields):
    if len(fields) != 5:
        return False
    _, method, target, status, size = fields
    return (
        method in ("GET", "POST", "PUT", "DELETE")
        and target.startswith("/")
        and len(status) == 3
        and status.isdigit()
        and 100 <= int(status) <= 599
        and (size == "-" or (size.isdigit() and len(size) <= 9))
    )


totals = {}
malformed = 0
for _ in range(int(input())):
    fields = input().split()
    if not well_formed(fields):
        malformed += 1
        continue
    row = totals.setdefault(fields[2].partition("?")[0], [0, 0, 0])
    row[0] += 1
    row[1] += int(fields[3]) >= 500
    row[2] += 0 if fields[4] == "-" else int(fields[4])

for path in sorted(totals, key=lambda path: -totals[path][0]):
    print(path, *totals[path])
print("malformed", malformed)
