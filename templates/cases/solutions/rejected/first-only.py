import sys

words = sys.stdin.read().split()
print(words[0] if words else 0)
