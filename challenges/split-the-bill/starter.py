def split(total: int, weights: list[int]) -> list[int]:
    # Your code goes here.
    return [0] * len(weights)


for _ in range(int(input())):
    total, _, *weights = map(int, input().split())
    print(*split(total, weights))
