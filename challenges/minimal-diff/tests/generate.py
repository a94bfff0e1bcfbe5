"""Writes the large case.

Old lines repeat only every 997, further than 200 edits can shift them, and inserted lines are
new. So the edits made here are the only shortest script, once a delete precedes its insert.
"""

import gzip
import random
from pathlib import Path

rng = random.Random(5)
old = [f"row{i % 997}" for i in range(150_000)]
kinds = ["-", "+", "-+"] * 50
rng.shuffle(kinds)
new, script, done = [], ["edits 200"], 0
for index, kind in enumerate(kinds):
    at = index * 1000 + rng.randrange(10, 990)
    new += old[done:at]
    script.append(f"= {at - done}")
    done = at
    if "-" in kind:
        script.append(f"- {old[at]}")
        done += 1
    if "+" in kind:
        new.append(f"new{index}")
        script.append(f"+ {new[-1]}")
new += old[done:]
script.append(f"= {len(old) - done}")

for name, lines in (("in", [f"{len(old)} {len(new)}", *old, *new]), ("out", script)):
    data = "".join(line + "\n" for line in lines).encode()
    Path(__file__).with_name(f"large.{name}.gz").write_bytes(gzip.compress(data, mtime=0))
