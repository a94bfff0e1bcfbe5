import csv

for _ in range(int(input())):
    try:
        fields = next(csv.reader([input()], strict=True))
        print("".join(f"[{field}]" for field in fields))
    except csv.Error:
        print("malformed")
