class ExpansionError(Exception):
    pass


def find_outside_braces(text: str, wanted: str) -> int:
    depth = 0
    for i, char in enumerate(text):
        if char == wanted and depth == 0:
            return i
        depth += (char == "{") - (char == "}")
    return len(text)


def expand(text: str, variables: dict[str, str], active: tuple[str, ...] = ()) -> str:
    result = ""
    while "${" in text:
        before, text = text.split("${", 1)
        end = find_outside_braces(text, "}")
        body, text = text[:end], text[end + 1 :]
        colon = find_outside_braces(body, ":")
        has_default = colon < len(body)
        name = expand(body[:colon], variables, active)
        if name in active:
            raise ExpansionError(f"cycle {name}")
        if name not in variables and not has_default:
            raise ExpansionError(f"unset {name}")
        value = expand(variables.get(name, ""), variables, (*active, name))
        default = expand(body[colon + 2 :], variables, active)
        result += before + (value or default)
    return result + text


n, q = map(int, input().split())
variables = dict(input().split("=", 1) for _ in range(n))
for _ in range(q):
    try:
        print(f"[{expand(input(), variables)}]")
    except ExpansionError as error:
        print(error)
