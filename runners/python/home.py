"""Makes the interpreter behave as it does at home. Each case pays for this module, so it imports next to nothing."""

import _thread
import faulthandler
import posix
import sys

MIB = 1 << 20
MEMORY_LIMIT = int(posix.environ[b"MEMORY_MIB"]) * MIB
USUAL_STACK = 8 * MIB
# With a higher recursion limit than this, memory or a thread's stack may end first.
USUAL_DEPTH = 5000
TRACEBACK_BYTES_PER_FRAME = 500
# Beneath the solution's own.
OUR_FRAMES = 5
# A pool starts a worker for each core, and all of them count towards the caps.
CORES = 4

deep = False


def settle():
    faulthandler.enable()
    fix_cores()
    size_thread_stacks()
    watch_deep_recursion()
    sys.meta_path.insert(0, ManagerFinder)
    # A process that multiprocessing spawns looks for the solution here.
    sys.path.append(posix.getcwd())


def fix_cores():
    # `os` takes these from `posix` when it loads.
    for module in (posix, sys.modules.get("os", posix)):
        module.cpu_count = lambda: CORES
        module.sched_getaffinity = lambda pid: set(range(CORES))


def stack_for_next_thread(asked):
    others = _thread._count()
    # The watcher is one thread. The next is where a contest template runs `main`.
    if deep and others <= 1:
        return MEMORY_LIMIT
    # The sandbox also limits what is only reserved, so not every thread of a pool can have a huge stack.
    return min(asked, MEMORY_LIMIT if others * asked <= MEMORY_LIMIT else USUAL_STACK)


def size_thread_stacks():
    def sized(start):
        def start_sized(*arguments, **options):
            asked = _thread.stack_size()
            _thread.stack_size(stack_for_next_thread(asked or USUAL_STACK))
            try:
                return start(*arguments, **options)
            finally:
                _thread.stack_size(asked)

        return start_sized

    for name in ("start_new_thread", "start_joinable_thread"):
        if hasattr(_thread, name):
            setattr(_thread, name, sized(getattr(_thread, name)))
            # threading keeps its own reference, if it is already loaded.
            if hasattr(sys.modules.get("threading"), f"_{name}"):
                setattr(sys.modules["threading"], f"_{name}", getattr(_thread, name))


def watch_deep_recursion(start_thread=_thread.start_new_thread, set_limit=sys.setrecursionlimit):
    asked = sys.getrecursionlimit()
    set_limit(asked + OUR_FRAMES)

    def setrecursionlimit(limit, /):
        global deep
        nonlocal asked
        set_limit(limit)
        set_limit(min(limit, 10**9) + OUR_FRAMES)
        asked = limit
        # A RecursionError from so far down would itself pass the memory limit, so the watcher ends those.
        if limit > MEMORY_LIMIT // TRACEBACK_BYTES_PER_FRAME:
            set_limit(10**9)
        if limit > USUAL_DEPTH and not deep:
            deep = True
            import depth

            # Unknown to threading, so it is neither listed nor waited for.
            start_thread(depth.watch, (MEMORY_LIMIT,))

    sys.setrecursionlimit = setrecursionlimit
    sys.getrecursionlimit = lambda: asked


def report_thread_errors(on_error):
    show = _thread._excepthook

    def excepthook(crash):
        if not isinstance(crash.exc_value, SystemExit):
            on_error(crash.exc_value)
        show(crash)

    _thread._excepthook = excepthook
    if "threading" in sys.modules:
        sys.modules["threading"].excepthook = excepthook


class ManagerFinder:
    """Finds no module. It notices when multiprocessing's managers are about to load."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        if name == "multiprocessing.managers":
            import named_pipes

            named_pipes.replace_sockets()
