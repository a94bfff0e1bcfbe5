"""Looks for syntax errors before any case. None of the solution runs here, so the judge can believe the report."""

import posix
import sys

# The first call sets the compiler up. This may have been started ahead: a byte comes when the solution is there.
compile("", "", "exec")
if not posix.read(0, 1):
    posix._exit(0)
try:
    with open("solution.py", encoding="utf-8") as source:
        compile(source.read().removeprefix("\ufeff"), source.name, "exec", dont_inherit=True)
except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
    sys.path.append("/runner")
    import report

    report.reporter("")("invalid", **report.compile_error(error))
posix._exit(0)
