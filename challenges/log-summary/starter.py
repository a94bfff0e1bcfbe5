malformed = 0
for _ in range(int(input())):
    fields = input().split()
    # Check the line and count it here.

print("malformed", malformed)
