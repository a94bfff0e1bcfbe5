import unittest

from solution import AtomicCounter
from whetstone import interleaved, together


def repeated(action, times):
    def task():
        for _ in range(times):
            action()

    return task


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

    def test_counts_below_zero(self):
        """The counter can start below zero, and go there."""
        counter = AtomicCounter(0)
        counter.decrement()
        self.assertEqual((counter.get_value(), AtomicCounter(-5).get_value()), (-1, -5))

    def test_large_values_stay_exact(self):
        """The value is an exact int after updates, and reading does not change it."""
        counter = AtomicCounter(2**60)
        counter.increment()
        counter.increment()
        counter.decrement()
        self.assertIsInstance(counter.get_value(), int)
        self.assertEqual(counter.get_value(), 2**60 + 1)

    def test_racing_increments(self):
        """No update is lost when threads only go up."""
        counter = AtomicCounter(0)
        with interleaved():
            together(*[repeated(counter.increment, 15)] * 4)
        self.assertEqual(counter.get_value(), 60)

    def test_racing_decrements(self):
        """No update is lost when threads only go down."""
        counter = AtomicCounter(60)
        with interleaved():
            together(*[repeated(counter.decrement, 15)] * 4)
        self.assertEqual(counter.get_value(), 0)

    def test_increments_race_with_decrements(self):
        """Going up and going down shut each other out, not only themselves."""
        for seed in range(10):
            counter = AtomicCounter(100)
            with interleaved(seed):
                together(repeated(counter.increment, 4), repeated(counter.decrement, 4))
            self.assertEqual(counter.get_value(), 100)

    def test_reading_during_updates(self):
        """Reading while others write gives a real count, and loses no update."""
        counter = AtomicCounter(10)
        seen = []
        read = repeated(lambda: seen.append(counter.get_value()), 20)
        with interleaved():
            together(read, read, *[repeated(counter.increment, 15)] * 2)
        self.assertEqual([value for value in seen if value not in range(10, 41)], [])
        self.assertEqual(counter.get_value(), 40)

    def test_first_use_from_many_threads(self):
        """A new counter is safe at once, even when several threads are the first to use it."""
        for seed in range(25):
            counter = AtomicCounter(0)
            with interleaved(seed):
                together(*[counter.increment] * 4)
            self.assertEqual(counter.get_value(), 4)
