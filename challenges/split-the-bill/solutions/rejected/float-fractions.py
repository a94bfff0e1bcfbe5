def split(total: int, weights: list[int]) -> list[int]:
    whole = sum(weights)
    shares = [total * weight // whole for weight in weights]
    order = sorted(range(len(weights)), key=lambda i: -(total * weights[i] / whole % 1))
    for i in order[: total - sum(shares)]:
        shares[i] += 1
    return shares


for _ in range(int(input())):
    total, _, *weights = map(int, input().split())
    print(*split(total, weights))
