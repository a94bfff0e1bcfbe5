import sys

sys.setrecursionlimit(20_000)
ERRORS = ["#CYCLE", "#REF", "#DIV/0"]
LEVELS = [("+", "-"), ("*", "/")]


def apply(op: str, a: int | str, b: int | str) -> int | str:
    for error in (a, b):
        if error in ERRORS:
            return error
    if op == "/":
        if b == 0:
            return "#DIV/0"
        return a // b if a * b >= 0 else -(-a // b)
    return a + b if op == "+" else a - b if op == "-" else a * b


def evaluate(formulas: dict[str, list[str]]) -> list[int | str]:
    results = {}

    def cell(name: str) -> int | str:
        if name not in formulas:
            return "#REF"
        if name not in results:
            results[name] = "#CYCLE"
            results[name] = parse(formulas[name][::-1], 0)
        return results[name]

    def parse(tokens: list[str], level: int) -> int | str:
        if level < 2:
            value = parse(tokens, level + 1)
            while tokens and tokens[-1] in LEVELS[level]:
                value = apply(tokens.pop(), value, parse(tokens, level + 1))
            return value
        token = tokens.pop()
        if token == "-":
            return apply("-", 0, parse(tokens, 2))
        if token == "(":
            value = parse(tokens, 0)
            tokens.pop()
            return value
        return int(token) if token.isdigit() else cell(token)

    return [cell(name) for name in formulas]


formulas = {name: tokens for name, _, *tokens in map(str.split, sys.stdin.readlines()[1:])}
for name, result in zip(formulas, evaluate(formulas)):
    print(name, result)
