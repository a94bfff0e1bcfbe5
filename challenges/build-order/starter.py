def plan(needs):
    # Return the built, cycle and blocked lists.
    return [], [], []


needs = {}
for _ in range(int(input())):
    name, *dependencies = input().split()
    needs[name] = dependencies
for label, names in zip(("build:", "cycle:", "blocked:"), plan(needs)):
    print(label, *names)
