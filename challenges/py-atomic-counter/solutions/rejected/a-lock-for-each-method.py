import threading


class AtomicCounter:
    def __init__(self, start=0):
        self.value = start
        self.up, self.down = threading.Lock(), threading.Lock()

    def increment(self):
        with self.up:
            self.value += 1

    def decrement(self):
        with self.down:
            self.value -= 1

    def get_value(self):
        return self.value
