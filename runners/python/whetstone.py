"""Helpers for tests of threaded code: `import whetstone`."""

import contextlib
import random
import sys
import threading
import time

from report import SOLUTION_FILE


@contextlib.contextmanager
def interleaved(seed=0, share=0.3):
    """Threads started in this block give way to each other in the middle of the solution's statements.

    Left alone, CPython almost never switches threads inside `x += 1`, so a missing lock would go unseen.
    """
    chance = random.Random(seed).random

    def on_opcode(frame, event, argument):
        if event == "opcode" and chance() < share:
            time.sleep(1e-6)
        return on_opcode

    def on_call(frame, event, argument):
        if not frame.f_code.co_filename.endswith("/" + SOLUTION_FILE):
            return None
        frame.f_trace = on_opcode
        frame.f_trace_opcodes = True
        return on_opcode

    # Python 3.12 traces opcodes only if some frame asked for them before tracing was turned on.
    sys._getframe().f_trace_opcodes = True
    threading.settrace(on_call)
    try:
        yield
    finally:
        threading.settrace(None)


def together(*tasks):
    """Runs each task on a thread of its own, all at once, and raises the first error of any."""
    start = threading.Barrier(len(tasks))
    errors = []

    def run(task):
        start.wait()
        try:
            task()
        except BaseException as error:
            errors.append(error)

    threads = [threading.Thread(target=run, args=(task,), daemon=True) for task in tasks]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if errors:
        raise errors[0]
