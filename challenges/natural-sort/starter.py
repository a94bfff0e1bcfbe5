import sys


def natural_sort(names: list[str]) -> list[str]:
    # Your code goes here.
    return names


print("\n".join(natural_sort(sys.stdin.read().split()[1:])))
