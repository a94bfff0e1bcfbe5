class ExpansionError(Exception):
    pass


def expand(text: str, variables: dict[str, str]) -> str:
    # Return the expansion, or raise an error such as ExpansionError("unset PORT").
    return text


n, q = map(int, input().split())
variables = dict(input().split("=", 1) for _ in range(n))
for _ in range(q):
    try:
        print(f"[{expand(input(), variables)}]")
    except ExpansionError as error:
        print(error)
