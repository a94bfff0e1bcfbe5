def parse(text: str) -> int | None:
    # Return the seconds, or None if the text is invalid.
    return None


def format_duration(seconds: int) -> str:
    # Return text such as "1h30m".
    return ""


for _ in range(int(input())):
    command, value = input().split()
    if command == "format":
        print(format_duration(int(value)))
    else:
        seconds = parse(value)
        print("invalid" if seconds is None else seconds)
