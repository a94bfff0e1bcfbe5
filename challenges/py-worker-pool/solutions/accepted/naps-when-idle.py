import queue
import threading
from time import sleep


class WorkerPool:
    def __init__(self, num_workers):
        self.tasks = queue.Queue()
        self.lock = threading.Lock()
        self.closed = num_workers <= 0
        self.workers = [threading.Thread(target=self.work) for _ in range(num_workers)]
        for worker in self.workers:
            worker.start()

    def work(self):
        while not (self.closed and self.tasks.empty()):
            try:
                task = self.tasks.get_nowait()
            except queue.Empty:
                sleep(0.5)
                continue
            try:
                task()
            except Exception:
                pass

    def submit(self, task):
        with self.lock:
            if not self.closed:
                self.tasks.put(task)

    def shutdown(self):
        with self.lock:
            self.closed = True
        for worker in self.workers:
            worker.join()
