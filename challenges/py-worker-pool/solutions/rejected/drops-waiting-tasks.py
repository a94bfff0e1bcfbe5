import queue
import threading

STOP = object()


class WorkerPool:
    def __init__(self, num_workers):
        self._tasks = queue.Queue()
        self._lock = threading.Lock()
        self._open = num_workers > 0
        self._workers = [threading.Thread(target=self._work) for _ in range(num_workers)]
        for worker in self._workers:
            worker.start()

    def _work(self):
        while self._open and (task := self._tasks.get()) is not STOP:
            try:
                task()
            except Exception as error:
                print("A task failed:", error)

    def submit(self, task):
        with self._lock:
            if self._open:
                self._tasks.put(task)

    def shutdown(self):
        with self._lock:
            self._open = False
            for _ in self._workers:
                self._tasks.put(STOP)
        for worker in self._workers:
            worker.join()
