import sys


def answers(capacity, interval, requests):
    full = capacity * interval
    buckets = {}
    for time, client, cost in requests:
        credit, last = buckets.get(client, (full, time))
        credit = min(full, credit + time - last)
        price = cost * interval
        if cost > capacity:
            yield "never"
        elif credit >= price:
            credit -= price
            yield f"allow {credit // interval}"
        else:
            yield f"wait {price - credit}"
            credit -= price
        buckets[client] = (credit, time)


capacity, interval, _ = map(int, input().split())
requests = [(int(time), client, int(cost)) for time, client, cost in map(str.split, sys.stdin)]
print("\n".join(answers(capacity, interval, requests)))
