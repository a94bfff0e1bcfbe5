import sys
from itertools import groupby


def diff(a, b):
    """Return the steps, each "=", "-" or "+"."""
    n, m = len(a), len(b)
    # rounds[d][k] is the least i for which a[i:] and b[i - k:] are within d edits.
    rounds = []
    starts = {n - m: n}
    while not rounds or rounds[-1].get(0, 1) > 0:
        row, following = {}, {}
        for k, i in starts.items():
            while i > 0 and i > k and a[i - 1] == b[i - k - 1]:
                i -= 1
            row[k] = i
            following[k - 1] = min(following.get(k - 1, n), i - 1)
            following[k + 1] = min(following.get(k + 1, n), i)
        rounds.append(row)
        starts = following
    steps = []
    i, j, left = 0, 0, len(rounds) - 1
    while i < n or j < m:
        if i < n and j < m and a[i] == b[j]:
            steps.append("=")
            i, j = i + 1, j + 1
            continue
        left -= 1
        if rounds[left].get(i + 1 - j, n + 2) <= i + 1:
            steps.append("-")
            i += 1
        else:
            steps.append("+")
            j += 1
    return steps


count, _, *lines = sys.stdin.read().split()
old, new = lines[: int(count)], lines[int(count) :]
steps = diff(old, new)
print("edits", len(steps) - steps.count("="))
i = j = 0
for step, run in groupby(steps):
    size = len(list(run))
    if step == "=":
        print("=", size)
    else:
        for line in old[i : i + size] if step == "-" else new[j : j + size]:
            print(step, line)
    i += size * (step != "+")
    j += size * (step != "-")
