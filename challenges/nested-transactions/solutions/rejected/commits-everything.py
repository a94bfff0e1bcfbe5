import sys


def run(commands: list[list[str]]) -> None:
    store, saved = {}, []
    for verb, *args in commands:
        if verb == "SET":
            store[args[0]] = args[1]
        elif verb == "DELETE":
            store.pop(args[0], None)
        elif verb == "GET":
            print(store.get(args[0], "NULL"))
        elif verb == "COUNT":
            print(list(store.values()).count(args[0]))
        elif verb == "BEGIN":
            saved.append(store.copy())
        elif not saved:
            print("NO TRANSACTION")
        elif verb == "ROLLBACK":
            store = saved.pop()
        else:
            saved.clear()


run([line.split() for line in sys.stdin][1:])
