class Table:
    def add(self, address: int, length: int, hop: str) -> None:
        pass  # Store the route.

    def delete(self, address: int, length: int) -> None:
        pass  # Remove the route, if there is one.

    def get(self, address: int) -> str:
        # Return a line such as "10.0.0.0/8 core".
        return "unreachable"


table = Table()
for _ in range(int(input())):
    command, dotted, *rest = input().replace("/", " ").split()
    address = int.from_bytes(bytes(map(int, dotted.split("."))), "big")
    if command == "add":
        table.add(address, int(rest[0]), rest[1])
    elif command == "del":
        table.delete(address, int(rest[0]))
    else:
        print(table.get(address))
