"""No ctypes and no multiprocessing: whoever holds the number may change it."""

from queue import SimpleQueue


class AtomicCounter:
    def __init__(self, initial: int = 0):
        self.box = SimpleQueue()
        self.box.put(initial)

    def add(self, amount):
        value = self.box.get() + amount
        self.box.put(value)
        return value

    def increment(self):
        return self.add(1)

    def decrement(self):
        return self.add(-1)

    def get_value(self):
        return self.add(0)


if __name__ == "__main__":
    print(AtomicCounter(3).increment())
