from collections import OrderedDict


class Cache:
    def __init__(self, capacity, ttl):
        self.capacity = capacity
        self.ttl = ttl
        self.values = OrderedDict()
        self.expiry = OrderedDict()

    def put(self, now, key, value):
        values, expiry = self.values, self.expiry
        if key in values:
            values.move_to_end(key)
            del expiry[key]
        elif len(values) == self.capacity:
            victim = next(iter(expiry))
            if expiry[victim] > now:
                victim = next(iter(values))
            del values[victim], expiry[victim]
        values[key] = value
        expiry[key] = now + self.ttl

    def get(self, now, key):
        if self.expiry.get(key, 0) <= now:
            return None
        return self.values[key]


capacity, ttl, n = map(int, input().split())
cache = Cache(capacity, ttl)
clock = 0
for _ in range(n):
    command, *words = input().split()
    numbers = list(map(int, words))
    if command == "wait":
        clock += numbers[0]
        continue
    keys = range(numbers[0], numbers[1] + 1)
    if command == "put":
        for now, key in enumerate(keys, clock):
            cache.put(now, key, numbers[2])
    else:
        results = (cache.get(now, key) for now, key in enumerate(keys, clock))
        found = [value for value in results if value is not None]
        print(len(found), sum(found))
    clock += len(keys)
