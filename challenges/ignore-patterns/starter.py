def blame(rules: list[str], names: list[str]) -> int:
    # Return the number of the rule to blame, or 0 if the file is kept.
    return 0


n, q = map(int, input().split())
rules = [input() for _ in range(n)]
for _ in range(q):
    number = blame(rules, input().split("/"))
    print(f"ignored {number}" if number else "kept")
