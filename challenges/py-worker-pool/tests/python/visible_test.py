from rig import Gate, PoolTest, in_background, settle
from solution import WorkerPool


class Visible(PoolTest):
    def test_runs_tasks_until_shutdown(self):
        done = []
        pool = WorkerPool(2)
        pool.submit(lambda: done.append("cat"))
        pool.submit(lambda: done.append("dog"))
        pool.shutdown()
        self.assertEqual(sorted(done), ["cat", "dog"], "the tasks done when shutdown returned")
        pool.submit(lambda: done.append("late"))
        settle()
        self.assertEqual(sorted(done), ["cat", "dog"], "the tasks done after one more was submitted")

    def test_three_workers_run_three_tasks_at_once(self):
        pool = WorkerPool(3)
        gate = Gate()
        submitted = in_background(lambda: [pool.submit(gate) for _ in range(6)])
        for _ in range(3):
            gate.arrivals.acquire()
        submitted()
        settle()
        self.assertEqual(len(gate.entered), 3, "tasks running at once, of 6 submitted")
        gate.open()
        pool.shutdown()

    def test_shutdown_finishes_the_waiting_tasks(self):
        pool = WorkerPool(1)
        gate = Gate().occupy(pool, 1)
        for _ in range(5):
            pool.submit(gate)
        done = []
        stopped = in_background(lambda: (pool.shutdown(), done.append(len(gate.finished))))
        settle()
        gate.open()
        stopped()
        self.assertEqual(done[0], 6, "tasks done when shutdown returned, of 6 submitted")

    def test_a_failing_task_costs_no_worker(self):
        pool = WorkerPool(1)
        pool.submit(lambda: 1 / 0)
        Gate().occupy(pool, 1).open()
        pool.shutdown()
