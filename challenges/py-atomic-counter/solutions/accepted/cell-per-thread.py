from threading import get_ident


class AtomicCounter:
    """Needs no lock, because each thread writes only to a cell of its own."""

    __slots__ = ("start", "cells")

    def __init__(self, initial=0, /):
        self.start, self.cells = initial, {}

    def add(self, step):
        self.cells.setdefault(get_ident(), [0])[0] += step

    def increment(self):
        self.add(1)

    def decrement(self):
        self.add(-1)

    def get_value(self):
        return self.start + sum(cell[0] for cell in self.cells.copy().values())
