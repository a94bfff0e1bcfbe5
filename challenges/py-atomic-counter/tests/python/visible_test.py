import unittest

from solution import AtomicCounter
from whetstone import interleaved, together


def up_and_down(counter, ups, downs):
    def task():
        for turn in range(max(ups, downs)):
            if turn < ups:
                counter.increment()
            if turn < downs:
                counter.decrement()

    return task


class Visible(unittest.TestCase):
    def test_counts_up_and_down(self):
        counter = AtomicCounter(100)
        counter.increment()
        counter.increment()
        counter.decrement()
        self.assertEqual(counter.get_value(), 101)

    def test_three_busy_threads(self):
        counter = AtomicCounter(100)
        together(*[up_and_down(counter, 5000, 3000)] * 3)
        self.assertEqual(counter.get_value(), 6100)

    def test_no_update_is_lost(self):
        # Many short rounds, because in a long one a lost increment and a lost decrement can cancel out.
        for seed in range(24):
            counter = AtomicCounter(0)
            with interleaved(seed):
                together(up_and_down(counter, 3, 0), up_and_down(counter, 0, 3), up_and_down(counter, 3, 2))
            self.assertEqual(counter.get_value(), 1, "three threads went up 6 times and down 5 times in all")
