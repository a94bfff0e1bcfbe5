class Cache:
    def __init__(self, capacity, ttl):
        self.capacity = capacity
        self.ttl = ttl

    def put(self, now, key, value):
        """Store the value here."""

    def get(self, now, key):
        """Return the value, or None for a miss."""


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
