class AtomicCounter:
    def __init__(self, start=0):
        self._value = start

    def increment(self):
        self._value += 1

    def decrement(self):
        self._value -= 1

    def get_value(self):
        return self._value
