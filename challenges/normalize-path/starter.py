def tidy(path):
    # Tidy the path here.
    return path


for _ in range(int(input())):
    print(tidy(input()))
