"""No concurrent.futures: daemon workers start on demand, and poll."""

from queue import Empty, Queue as Inbox
from threading import *


class WorkerPool:
    def __init__(self, size):
        self.size, self.crew, self.inbox = size, [], Inbox(maxsize=1000)
        self.guard, self.closing = RLock(), Event()

    def submit(self, job):
        with self.guard:
            if self.size <= 0 or self.closing.is_set():
                return False
            self.inbox.put(job)
            if len(self.crew) < self.size:
                self.crew.append(Thread(target=self.poll, daemon=True))
                self.crew[-1].start()
            return True

    def poll(self):
        while not (self.closing.is_set() and self.inbox.empty()):
            try:
                self.inbox.get(timeout=1)()
            except Empty:
                continue
            except Exception as error:
                print(repr(error))

    def shutdown(self):
        with self.guard:
            self.closing.set()
        for member in self.crew:
            while member.is_alive():
                member.join(0.5)


if __name__ == "__main__":
    pool = WorkerPool(2)
    pool.submit(lambda: print("hello"))
    pool.shutdown()
