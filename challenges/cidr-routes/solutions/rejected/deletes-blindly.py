from ipaddress import IPv4Address


class Table:
    def __init__(self) -> None:
        self.hops: dict[tuple[int, int], str] = {}

    @staticmethod
    def block(address: int, length: int) -> tuple[int, int]:
        spare = 32 - length
        return address >> spare << spare, length

    def add(self, address: int, length: int, hop: str) -> None:
        self.hops[self.block(address, length)] = hop

    def delete(self, address: int, length: int) -> None:
        del self.hops[self.block(address, length)]

    def get(self, address: int) -> str:
        for length in range(32, -1, -1):
            block = self.block(address, length)
            if block in self.hops:
                return f"{IPv4Address(block[0])}/{length} {self.hops[block]}"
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
