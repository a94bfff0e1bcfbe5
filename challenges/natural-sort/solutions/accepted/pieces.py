import re
import sys


def piece(text: str) -> tuple:
    return (0, int(text)) if text.isdigit() else (1, text)


def natural_sort(names: list[str]) -> list[str]:
    def key(name: str) -> tuple:
        return [piece(text) for text in re.findall(r"\d+|.", name.lower())], name

    return sorted(names, key=key)


print("\n".join(natural_sort(sys.stdin.read().split()[1:])))
