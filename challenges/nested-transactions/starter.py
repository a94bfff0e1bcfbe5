import sys


def run(commands: list[list[str]]) -> None:
    for verb, *args in commands:
        pass  # Carry out the command, and print its answer if it has one.


run([line.split() for line in sys.stdin][1:])
