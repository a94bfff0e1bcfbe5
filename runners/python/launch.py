"""Starts once for each case, so it imports nothing more until something goes wrong."""

import builtins
import posix
import sys

import home

GATE = 4


def tell(event, error):
    import report

    report.reporter("")(event, fault=report.fault_of(error))


def crashed(kind, error, trace):
    tell("fail", error)
    try:
        sys.stdout.flush()
    finally:
        posix._exit(1)


def add_site_builtins():
    """Without `site`, which brings `os` and takes longer to load than most cases take to run."""

    def leave(code=None):
        raise SystemExit(code)

    def on_demand(name):
        def stand_in(*arguments, **options):
            import site

            site.setcopyright()
            site.sethelper()
            return getattr(builtins, name)(*arguments, **options)

        return stand_in

    builtins.exit = builtins.quit = leave
    for name in ("help", "copyright", "credits", "license"):
        setattr(builtins, name, on_demand(name))


def run():
    # This may have been started ahead: the gate gives a byte when the case's turn has come.
    if not posix.read(GATE, 1):
        posix._exit(0)
    posix.close(GATE)
    with open(f"{posix.getcwd()}/solution.py", encoding="utf-8") as file:
        code = compile(file.read().removeprefix("\ufeff"), file.name, "exec", dont_inherit=True)
    add_site_builtins()
    home.settle()
    home.report_thread_errors(lambda error: tell("thread", error))
    sys.excepthook = crashed
    sys.argv = [code.co_filename]
    # Kept, so that the script's own frame does not lose its globals.
    sys.modules["launcher"] = sys.modules["__main__"]
    main = sys.modules["__main__"] = type(sys)("__main__")
    vars(main).update(__file__=code.co_filename, __builtins__=builtins, __annotations__={}, __cached__=None)
    exec(code, vars(main))
