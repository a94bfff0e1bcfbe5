import threading


class AtomicCounter:
    def __init__(self, start=0):
        self._value = start

    def increment(self):
        with threading.Lock():
            self._value += 1

    def decrement(self):
        with threading.Lock():
            self._value -= 1

    def get_value(self):
        return self._value
