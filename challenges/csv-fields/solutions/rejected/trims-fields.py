def split_record(line: str) -> list[str] | None:
    fields, state = [""], "start"
    for char in line:
        if state == "quoted":
            if char == '"':
                state = "closed"
            else:
                fields[-1] += char
        elif char == ",":
            fields.append("")
            state = "start"
        elif char == '"':
            if state == "plain":
                return None
            if state == "closed":
                fields[-1] += char
            state = "quoted"
        elif state == "closed":
            return None
        else:
            fields[-1] += char
            state = "plain"
    return None if state == "quoted" else fields


for _ in range(int(input())):
    fields = split_record(input())
    print("malformed" if fields is None else "".join(f"[{field.strip()}]" for field in fields))
