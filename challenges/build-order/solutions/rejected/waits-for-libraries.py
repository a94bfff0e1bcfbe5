def plan(needs):
    left = set(needs)
    built = []
    while ready := [name for name in left if set(needs[name]) <= set(built)]:
        built.append(min(ready))
        left.remove(built[-1])

    def in_cycle(start):
        seen, stack = set(), [start]
        while stack:
            fresh = set(needs.get(stack.pop(), ())) - seen
            seen |= fresh
            stack += fresh
        return start in seen

    cycle = set(filter(in_cycle, left))
    return built, sorted(cycle), sorted(left - cycle)


needs = {}
for _ in range(int(input())):
    name, *dependencies = input().split()
    needs[name] = dependencies
for label, names in zip(("build:", "cycle:", "blocked:"), plan(needs)):
    print(label, *names)
