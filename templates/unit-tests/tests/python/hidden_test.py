import unittest

from solution import total


class Hidden(unittest.TestCase):
    def test_no_numbers(self):
        """An empty list gives 0."""
        self.assertEqual(total([]), 0)
