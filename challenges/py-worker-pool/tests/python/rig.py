"""What the tests share. No time-out fails a test: the judge ends a run that can never go on."""

import queue
import sys
import threading
import time
import unittest

import solution

MOMENT = 0.002


def called_by_solution():
    return sys._getframe(2).f_code.co_filename.endswith("/solution.py")


def settle():
    """Gives a wrong pool time to show it, in many short sleeps so that a busy machine gives it turns too."""
    for _ in range(8):
        time.sleep(MOMENT)


def in_background(action):
    """Starts the action, and gives a function that waits for it and raises what it raised."""
    errors = []

    def run():
        try:
            action()
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()

    def finish():
        thread.join()
        if errors:
            raise errors[0]

    return finish


class Gate:
    """A task that stays running until the gate opens."""

    def __init__(self):
        self.opened = threading.Event()
        self.arrivals = threading.Semaphore(0)
        self.entered = []
        self.finished = []

    def __call__(self):
        self.entered.append(threading.current_thread())
        self.arrivals.release()
        self.opened.wait()
        self.finished.append(None)

    def occupy(self, pool, workers):
        for _ in range(workers):
            pool.submit(self)
        for _ in range(workers):
            self.arrivals.acquire()
        return self

    def open(self):
        self.opened.set()


class PoolTest(unittest.TestCase):
    def setUp(self):
        """Shortens polling, or a pool that polls once a second would run out of time over all the tests."""
        get, sleep = queue.Queue.get, time.sleep

        def quick_get(tasks, block=True, timeout=None):
            return get(tasks, block, timeout and min(timeout, MOMENT))

        def quick_sleep(seconds):
            sleep(min(seconds, MOMENT) if called_by_solution() else seconds)

        def quick(wait):
            def quick_wait(signal, timeout=None):
                polling = timeout and timeout <= 1 and called_by_solution()
                return wait(signal, min(timeout, MOMENT) if polling else timeout)

            return quick_wait

        self.replace(queue.Queue, "get", quick_get)
        self.replace(time, "sleep", quick_sleep)
        # `from time import sleep` ran before any test did.
        for name in [name for name, value in vars(solution).items() if value is sleep]:
            self.replace(solution, name, quick_sleep)
        for signal in (threading.Event, threading.Condition):
            self.replace(signal, "wait", quick(signal.wait))

    def replace(self, owner, name, value):
        self.addCleanup(setattr, owner, name, getattr(owner, name))
        setattr(owner, name, value)

    def watch_threads(self):
        """Gives a list of the threads started from now on. Each lingers at its end, so only a join outlasts it."""
        started, start = [], threading.Thread.start

        def watched_start(thread):
            run = thread.run

            def linger():
                try:
                    run()
                finally:
                    settle()

            thread.run = linger
            started.append(thread)
            start(thread)

        self.replace(threading.Thread, "start", watched_start)
        return started

    def outlast_joins(self, gate):
        """While the gate is shut, its tasks are slower than any time-out given to a join."""
        join = threading.Thread.join

        def impatient_join(thread, timeout=None):
            if timeout is not None:
                join(thread, min(timeout, MOMENT))
            if timeout is None or gate.opened.is_set():
                join(thread, timeout)

        self.replace(threading.Thread, "join", impatient_join)

    def stall_a_worker(self, method):
        """Holds up, for a while, the next worker to learn from this method of its queue that nothing waits."""
        look, tester = getattr(queue.Queue, method), threading.current_thread()
        stalled = threading.Event()

        def stall():
            if threading.current_thread() is not tester and not stalled.is_set():
                stalled.set()
                settle()

        def slow_look(*arguments, **options):
            try:
                answer = look(*arguments, **options)
            except queue.Empty:
                stall()
                raise
            if (method == "empty" and answer) or (method == "qsize" and answer == 0):
                stall()
            return answer

        self.replace(queue.Queue, method, slow_look)
        # A worker that blocks in get never learns it, so this wait has to end by itself.
        for _ in range(4):
            stalled.wait(MOMENT)
        stalled.set()
