import sys

sys.setrecursionlimit(20_000)


def evaluate(formulas: dict[str, list[str]]) -> list[int | str]:
    # Return each cell's value or error, in order.
    return [0 for name in formulas]


formulas = {name: tokens for name, _, *tokens in map(str.split, sys.stdin.readlines()[1:])}
for name, result in zip(formulas, evaluate(formulas)):
    print(name, result)
