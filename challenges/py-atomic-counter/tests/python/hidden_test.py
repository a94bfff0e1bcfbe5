import unittest

from solution import AtomicCounter
from whetstone import interleaved, together


class Hidden(unittest.TestCase):
    def test_starts_at_zero_by_default(self):
        """Without an argument the counter starts at 0, and its value is an int."""
        value = AtomicCounter().get_value()
        self.assertIsInstance(value, int)
        self.assertEqual(value, 0)

    def test_counters_are_independent(self):
        """Changing one counter leaves another alone."""
        first, second = AtomicCounter(5), AtomicCounter(7)
        first.increment()
        self.assertEqual((first.get_value(), second.get_value()), (6, 7))

    def test_twenty_threads(self):
        """Twenty threads go up, go down and read at once, starting with the counter's very first use."""
        counter = AtomicCounter(50)

        def task():
            counter.increment()
            counter.get_value()
            counter.decrement()
            counter.increment()

        with interleaved():
            together(*[task] * 20)
        self.assertEqual(counter.get_value(), 70)
