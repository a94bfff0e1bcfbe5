UNITS = {"w": 604800, "d": 86400, "h": 3600, "m": 60, "s": 1}


def parse(text: str) -> int | None:
    total, digits, previous = 0, "", float("inf")
    for char in text:
        if char.isdigit():
            digits += char
            continue
        size = UNITS.get(char)
        if size is None or not digits or size >= previous:
            return None
        total += int(digits) * size
        digits, previous = "", size
    return None if digits else total


def format_duration(seconds: int) -> str:
    text = ""
    for unit, size in UNITS.items():
        count, seconds = divmod(seconds, size)
        if count:
            text += f"{count}{unit}"
    return text or "0s"


for _ in range(int(input())):
    command, value = input().split()
    if command == "format":
        print(format_duration(int(value)))
    else:
        seconds = parse(value)
        print("invalid" if seconds is None else seconds)
