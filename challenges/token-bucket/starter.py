import sys


def answers(capacity, interval, requests):
    for time, client, cost in requests:
        # Decide on the request here.
        yield "never"


capacity, interval, _ = map(int, input().split())
requests = [(int(time), client, int(cost)) for time, client, cost in map(str.split, sys.stdin)]
print("\n".join(answers(capacity, interval, requests)))
