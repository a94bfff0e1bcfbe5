def plan(needs):
    left = set(needs)
    built = []
    while ready := [name for name in left if left.isdisjoint(needs[name])]:
        built.append(min(ready))
        left.remove(built[-1])

    cycle = set(left)
    for _ in left:
        cycle &= {other for name in cycle for other in needs[name]}
    return built, sorted(cycle), sorted(left - cycle)


needs = {}
for _ in range(int(input())):
    name, *dependencies = input().split()
    needs[name] = dependencies
for label, names in zip(("build:", "cycle:", "blocked:"), plan(needs)):
    print(label, *names)
