import sys
from itertools import groupby


def diff(a, b):
    """Return the steps, each "=", "-" or "+"."""
    # Find the script here.
    return []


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
