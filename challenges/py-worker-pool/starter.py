import queue
import threading


class WorkerPool:
    def __init__(self, num_workers):
        self._tasks = queue.Queue()
        self._lock = threading.Lock()

    def submit(self, task):
        pass

    def shutdown(self):
        pass
