def tidy(path):
    root = "/" if path.startswith("/") else ""
    kept = []
    for part in path.split("/"):
        if part in ("", "."):
            continue
        if part != "..":
            kept.append(part)
        elif kept and kept[-1] != "..":
            kept.pop()
        elif not root:
            kept.append(part)
    return root + "/".join(kept) or "."


for _ in range(int(input())):
    print(tidy(input()))
