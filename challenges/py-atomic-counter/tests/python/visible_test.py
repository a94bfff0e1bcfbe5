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
        for seed in range(3):
            counter = AtomicCounter(0)
            with interleaved(seed):
                together(*[up_and_down(counter, 15, 10)] * 4)
            self.assertEqual(counter.get_value(), 20, "4 threads each went up 15 times and down 10 times")
