class AtomicCounter:
    def __init__(self, start=0):
        pass

    def increment(self):
        pass

    def decrement(self):
        pass

    def get_value(self) -> int:
        return 0
