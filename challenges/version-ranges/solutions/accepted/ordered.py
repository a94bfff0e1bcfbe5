def key(version):
    core, _, pre = version.partition("-")
    tags = [(0, int(tag)) if tag.isdigit() else (1, tag) for tag in pre.split(".")]
    return tuple(map(int, core.split("."))), not pre, tags


def meets(v, op, bound):
    if op in ("~", "^"):
        size = 2 if op == "~" else next((i + 1 for i in range(3) if bound[0][i]), 3)
        return v >= bound and v[0][:size] == bound[0][:size]
    return ("<" if v < bound else ">" if v > bound else "=") in op


def fits(version, group):
    v = key(version)
    bounds = [(op, key(text)) for op, text in group]
    invited = v[1] or any(bound[:2] == v[:2] for _, bound in bounds)
    return invited and all(meets(v, op, bound) for op, bound in bounds)


def best(versions, groups):
    """Each group is a list of (operator, version)."""
    fitting = [v for v in versions if any(fits(v, group) for group in groups)]
    return max(fitting, key=key, default="none")


def condition(word):
    version = word.lstrip("<>=~^")
    return word[: -len(version)], version


_, q = map(int, input().split())
versions = input().split()
for _ in range(q):
    groups = [list(map(condition, group.split())) for group in input().split("||")]
    print(best(versions, groups))
