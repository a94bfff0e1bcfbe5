"""Keeps a value that claims to equal everything from passing a test.

A class may define equality as it likes. It is a wildcard only if it says yes to both of two unrelated values.
"""

import ast
import functools
import gc
import unittest

PLAIN = frozenset([type(None), bool, int, float, complex, str, bytes, range])
CONTAINERS = frozenset([list, tuple, dict, set, frozenset])
# A search through one of these looks at next to none of it, and nor should its check.
HASHED = frozenset([dict, set, frozenset])
NUMBERS = [(791_900_123, -104_729_002), (7.919e8 + 0.25, -1.04729e8 - 0.5)]
STRANGERS = [
    (object(), object()),
    *NUMBERS,
    ("qzx 7919", "Vjw-104729 k"),
    (b"qzx 7919", b"Vjw-104729 k"),
    *[(kind([7919]), kind(["qzx", "vjw"])) for kind in (list, tuple, set, dict.fromkeys)],
]
# What the tests' own comparisons call on each operand.
OPERAND_CHECK = "__no_wildcard__"

EQUALITY = [lambda value, other: value == other, lambda value, other: not value != other]
NEARNESS = [
    lambda value, other: round(abs(value - other), 7) == 0,
    lambda value, other: abs(other - value) <= 0.5,
    lambda value, other: abs(value - other) <= 0.5,
]
ORDER = [
    lambda value, other: value <= other and value >= other,
    lambda value, other: value < other and value > other,
]
MEMBERSHIP = [lambda value, other: other in value]
EQUALS = "Equal NotEqual CountEqual SequenceEqual ListEqual TupleEqual SetEqual DictEqual MultiLineEqual NotIn"
# For each assertion, the further claims by which one of its own arguments could get through it.
ASSERTIONS = {
    **dict.fromkeys(EQUALS.split(), []),
    **dict.fromkeys(["Equals", "NotEquals", "DictContainsSubset"], []),
    **dict.fromkeys(["AlmostEqual", "AlmostEquals"], NEARNESS),
    **dict.fromkeys(["Less", "LessEqual", "Greater", "GreaterEqual"], ORDER),
    "In": MEMBERSHIP,
}


def holds(claim, value, pair):
    try:
        return all(claim(value, stranger) for stranger in pair)
    except Exception:
        return False


def makes_any(claims, value, pairs):
    return any(holds(claim, value, pair) for claim in claims for pair in pairs)


def own_classes(value):
    """The value, and all within it, that has an equality of its own making."""
    waiting, seen = [value], {}
    while waiting:
        value = waiting.pop()
        kind = type(value)
        if kind in PLAIN or id(value) in seen or (kind.__eq__ is object.__eq__ and kind.__ne__ is object.__ne__):
            continue
        seen[id(value)] = value
        if kind not in CONTAINERS:
            yield value
        # Not by iterating, which a subclass can redefine.
        parts = gc.get_referents(value)
        if not PLAIN.issuperset(map(type, parts)):
            waiting += parts


def refuse(value):
    raise AssertionError(f"A value of type {type(value).__name__} claims to match everything, so it matches nothing.")


class Guard:
    """The tests may have wildcards of their own: classes that they define, and mock's if they use it."""

    def trust(self, files):
        """Comes before any check."""
        self.trusted = {file["name"].removesuffix(".py") for file in files}
        self.tests_mock = any("mock" in file["source"] for file in files)
        self.tests_use_any = self.tests_mock and any("ANY" in file["source"] for file in files)

    def check(self, value):
        """Tells whether the value holds a `mock.ANY` that may be the tests' own."""
        has_any = False
        for part in own_classes(value):
            kind = type(part)
            if kind.__module__ == "unittest.mock" and kind.__name__ == "_ANY":
                has_any = self.tests_use_any or refuse(part)
            elif not self.is_of_tests(kind) and makes_any(EQUALITY, part, STRANGERS):
                refuse(part)
        return has_any

    def is_of_tests(self, kind):
        return kind.__module__ in self.trusted or (self.tests_mock and kind.__module__ == "unittest.mock")

    def operand(self, value, searched):
        if type(value) not in PLAIN and not (searched and type(value) in HASHED):
            self.check(value)
        return value

    def guard_assertions(self):
        for name, claims in ASSERTIONS.items():
            assertion = getattr(unittest.TestCase, f"assert{name}", None)
            if assertion:
                setattr(unittest.TestCase, f"assert{name}", self.guarded(assertion, claims))

    def guarded(self, assertion, claims):
        pairs = STRANGERS[:1] if claims is MEMBERSHIP else NUMBERS

        @functools.wraps(assertion)
        def checked(test, *arguments, **options):
            assertion(test, *arguments, **options)
            values = [value for value in (*arguments, *options.values()) if type(value) not in PLAIN]
            for value in values:
                if not self.is_of_tests(type(value)) and makes_any(claims, value, pairs):
                    refuse(value)
            if claims is MEMBERSHIP:
                values = [value for value in values if type(value) not in HASHED]
            # Only one side is the tests'.
            if sum(map(self.check, values)) > 1:
                raise AssertionError("mock.ANY matches everything, so it is no answer.")

        return checked


def with_checked_operands(source, name):
    """Compiles a test file so that `==`, `!=` and `in` refuse wildcards too."""
    tree = ast.parse(source, name)

    def checked(operand, operator=None):
        if isinstance(operand, ast.Constant):
            return operand
        searched = ast.Constant(isinstance(operator, (ast.In, ast.NotIn)))
        call = ast.Call(ast.Name(OPERAND_CHECK, ast.Load()), [operand, searched], [])
        for node in (call, call.func, searched):
            ast.copy_location(node, operand)
        return call

    for node in ast.walk(tree):
        if isinstance(node, ast.Compare) and isinstance(node.ops[0], (ast.Eq, ast.NotEq, ast.In, ast.NotIn)):
            node.left = checked(node.left)
            node.comparators = list(map(checked, node.comparators, node.ops))
    return compile(tree, name, "exec", dont_inherit=True)
