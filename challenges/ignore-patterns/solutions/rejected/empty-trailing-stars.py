def wildcard(pattern, items, star, same) -> bool:
    """On a mismatch only the latest star takes more: it can absorb whatever an earlier one could."""
    p = i = 0
    retry = None
    while i < len(items):
        if p < len(pattern) and pattern[p] == star:
            p += 1
            retry = p, i
        elif p < len(pattern) and same(pattern[p], items[i]):
            p, i = p + 1, i + 1
        elif retry:
            p, i = retry = retry[0], retry[1] + 1
        else:
            return False
    return all(token == star for token in pattern[p:])


def name_matches(part: str, name: str) -> bool:
    return wildcard(part, name, "*", lambda token, char: token in ("?", char))


def matches(rule: str, names: list[str], is_folder: bool) -> bool:
    if rule.endswith("/") and not is_folder:
        return False
    rule = rule.removeprefix("!").removesuffix("/")
    if "/" not in rule:
        return name_matches(rule, names[-1])
    parts = rule.removeprefix("/").split("/")
    return wildcard(parts, names, "**", name_matches)


def blame(rules: list[str], names: list[str]) -> int:
    for depth in range(1, len(names) + 1):
        for number in range(len(rules), 0, -1):
            rule = rules[number - 1]
            if matches(rule, names[:depth], depth < len(names)):
                if not rule.startswith("!"):
                    return number
                break
    return 0


n, q = map(int, input().split())
rules = [input() for _ in range(n)]
for _ in range(q):
    number = blame(rules, input().split("/"))
    print(f"ignored {number}" if number else "kept")
