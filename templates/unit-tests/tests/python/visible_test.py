import unittest

from solution import total


class Visible(unittest.TestCase):
    def test_three_numbers(self):
        self.assertEqual(total([1, 2, 3]), 6)
