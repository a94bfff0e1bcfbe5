def split_record(line: str) -> list[str] | None:
    # Return the values of the fields, or None if the record is malformed.
    return None


for _ in range(int(input())):
    fields = split_record(input())
    print("malformed" if fields is None else "".join(f"[{field}]" for field in fields))
