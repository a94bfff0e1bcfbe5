"""Runs solution.py as a program. It starts once for each case, so it imports nothing until something goes wrong."""

import builtins
import os
import sys


def tell(describe):
    sys.path[:0] = ["/runner"]
    import report

    describe(report, report.reporter(""))
    sys.stdout.flush()
    os._exit(1)


def crashed(error):
    tell(lambda report, send: send("fail", fault=report.fault_of(error)))


path = os.path.abspath("solution.py")
try:
    with open(path, encoding="utf-8") as file:
        code = compile(file.read(), path, "exec", dont_inherit=True)
except (SyntaxError, ValueError, RecursionError, MemoryError) as invalid:
    tell(lambda report, send: send("invalid", **report.compile_error(invalid)))

builtins.exit = builtins.quit = sys.exit
sys.excepthook = lambda kind, error, trace: crashed(error)
sys.argv = [path]
launcher = sys.modules["__main__"]
main = sys.modules["__main__"] = type(sys)("__main__")
main.__file__ = path
exec(code, vars(main))
