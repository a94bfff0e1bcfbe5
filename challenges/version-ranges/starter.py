def best(versions, groups):
    """Each group is a list of (operator, version)."""
    # Pick the version here.
    return "none"


def condition(word):
    version = word.lstrip("<>=~^")
    return word[: -len(version)], version


_, q = map(int, input().split())
versions = input().split()
for _ in range(q):
    groups = [list(map(condition, group.split())) for group in input().split("||")]
    print(best(versions, groups))
