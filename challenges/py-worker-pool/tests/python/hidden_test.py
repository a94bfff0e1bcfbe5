import queue
import threading
from functools import partial

from rig import Gate, PoolTest, in_background, settle
from solution import WorkerPool
from whetstone import interleaved, together


class EmptyBatch(list):
    """A callable that is falsy, cannot be hashed and has no name."""

    def __call__(self):
        self.append("ran")


class OwnError(Exception):
    pass


def fail(error):
    raise error


class Hidden(PoolTest):
    def test_each_submission_runs_once(self):
        """Every task runs exactly once, and one that is submitted twice runs twice."""
        done = []
        pool = WorkerPool(4)
        for task in [partial(done.append, number) for number in range(50)] * 2:
            pool.submit(task)
        pool.shutdown()
        self.assertEqual(sorted(done), sorted([*range(50)] * 2))

    def test_any_callable_is_a_task(self):
        """A task may be any callable object, even a falsy one, and may return anything."""
        batch = EmptyBatch()
        pool = WorkerPool(1)
        for task in (lambda: False, lambda: True, batch):
            pool.submit(task)
        pool.shutdown()
        self.assertEqual(batch, ["ran"])

    def test_an_idle_pool_still_works(self):
        """Workers that have had nothing to do for a while still take new tasks."""
        pool = WorkerPool(2)
        for _ in range(2):
            settle()
            Gate().occupy(pool, 2).open()
        pool.shutdown()

    def test_a_large_pool_uses_every_worker(self):
        """A pool of 40 runs 40 tasks at once."""
        pool = WorkerPool(40)
        gate = Gate().occupy(pool, 40)
        gate.open()
        pool.shutdown()
        self.assertEqual(len(gate.finished), 40)

    def test_submit_never_blocks(self):
        """With every worker busy, 1,000 more tasks are taken at once, and all run later."""
        done = []
        pool = WorkerPool(2)
        gate = Gate().occupy(pool, 2)
        for number in range(1000):
            pool.submit(partial(done.append, number))
        self.assertEqual(done, [])
        gate.open()
        pool.shutdown()
        self.assertEqual(sorted(done), [*range(1000)])

    def test_a_task_can_submit_another(self):
        """A running task may call submit on its own pool."""
        ran = threading.Event()
        pool = WorkerPool(1)
        pool.submit(lambda: pool.submit(ran.set))
        ran.wait()
        pool.shutdown()

    def test_racing_submitters(self):
        """When threads submit together, no task is lost and no extra worker appears."""
        for seed in range(3):
            gate = Gate()
            with interleaved(seed):
                pool = WorkerPool(2)
                together(*[partial(pool.submit, gate)] * 6)
            settle()
            self.assertLessEqual(len(gate.entered), 2)
            gate.open()
            pool.shutdown()
            self.assertEqual(len(gate.finished), 6)

    def test_every_worker_survives_any_exception(self):
        """After tasks raise many kinds of Exception, the pool still has its full strength."""
        pool = WorkerPool(3)
        for error in (ValueError, OwnError, queue.Empty, StopIteration, OSError, Exception):
            pool.submit(partial(fail, error()))
        gate = Gate().occupy(pool, 3)
        pool.submit(partial(fail, OwnError()))
        pool.submit(gate)
        gate.open()
        pool.shutdown()
        self.assertEqual(len(gate.finished), 4)

    def test_a_failing_task_is_not_repeated(self):
        """A task that raises has still had its one run."""
        runs = []
        pool = WorkerPool(2)
        pool.submit(lambda: (runs.append("ran"), fail(OwnError())))
        pool.shutdown()
        self.assertEqual(runs, ["ran"])

    def test_shutdown_waits_however_long_it_takes(self):
        """shutdown neither gives up on slow tasks nor runs the waiting ones itself."""
        for waiting in (0, 2):
            returned = threading.Event()
            pool = WorkerPool(2)
            gate = Gate().occupy(pool, 2)
            self.outlast_joins(gate)
            for _ in range(waiting):
                pool.submit(gate)
            stopped = in_background(lambda: (pool.shutdown(), returned.set()))
            settle()
            self.assertEqual((returned.is_set(), len(gate.entered)), (False, 2))
            gate.open()
            stopped()
            self.assertEqual(len(gate.finished), 2 + waiting)

    def test_shutdown_ends_every_worker(self):
        """When shutdown returns no worker thread is alive, whether it ever had a task or not."""
        started = self.watch_threads()
        for busy in (3, 0):
            pool = WorkerPool(3)
            Gate().occupy(pool, busy).open()
            pool.shutdown()
            self.assertEqual([thread for thread in started if thread.is_alive()], [])

    def test_shutdown_can_be_repeated(self):
        """Calling shutdown again, even from two threads at once, neither hangs nor raises."""
        pool = WorkerPool(2)
        gate = Gate().occupy(pool, 2)
        calls = [in_background(pool.shutdown) for _ in range(2)]
        settle()
        gate.open()
        for stopped in calls:
            stopped()
        pool.shutdown()
        pool.shutdown()
        self.assertEqual(len(gate.finished), 2)

    def test_late_tasks_are_ignored(self):
        """After shutdown, submit raises nothing and runs nothing, not even at a second shutdown."""
        done = []
        pool = WorkerPool(2)
        pool.shutdown()
        for number in range(20):
            pool.submit(partial(done.append, number))
        pool.shutdown()
        settle()
        self.assertEqual(done, [])

    def test_submit_does_not_wait_for_shutdown(self):
        """submit returns at once even while shutdown is waiting for a slow task."""
        pool = WorkerPool(1)
        gate = Gate().occupy(pool, 1)
        stopped = in_background(pool.shutdown)
        settle()
        pool.submit(lambda: None)
        gate.open()
        stopped()
        self.assertEqual(len(gate.finished), 1)

    def test_submit_races_with_shutdown(self):
        """A submit that races with shutdown may be ignored, but neither call hangs or raises."""
        for seed in range(8):
            done = []
            with interleaved(seed):
                pool = WorkerPool(2)
                pool.submit(partial(done.append, 0))
                together(pool.shutdown, *[partial(pool.submit, partial(done.append, n)) for n in (1, 2)])
            self.assertEqual(sorted(done), sorted({0, *done}))

    def test_a_last_moment_task_still_runs(self):
        """A task and then shutdown may both arrive just after a worker found the queue empty."""
        for method in ("get", "empty") * 3 + ("qsize",):
            done = []
            pool = WorkerPool(1)
            Gate().occupy(pool, 1).open()
            self.stall_a_worker(method)
            pool.submit(partial(done.append, "ran"))
            pool.shutdown()
            self.assertEqual(done, ["ran"])

    def test_no_workers(self):
        """With zero workers or fewer no thread starts, tasks are ignored and shutdown returns."""
        started, done = self.watch_threads(), []
        for count in (0, -1, -3):
            pool = WorkerPool(count)
            pool.submit(partial(done.append, count))
            pool.shutdown()
            pool.shutdown()
        self.assertEqual((started, done), ([], []))

    def test_pools_are_independent(self):
        """A pool that is busy or shut down does not affect another."""
        first, second = WorkerPool(1), WorkerPool(1)
        gate = Gate().occupy(first, 1)
        Gate().occupy(second, 1).open()
        second.shutdown()
        gate.open()
        Gate().occupy(first, 1).open()
        first.shutdown()
