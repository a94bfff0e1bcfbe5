import posixpath

for _ in range(int(input())):
    print(posixpath.normpath(input()))
