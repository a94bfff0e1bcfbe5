def run(base, cap, deadline, replies):
    """Each reply is (status, Retry-After in seconds or 0)."""
    times = [0]
    # Go through the replies here.
    return "timeout", times


for _ in range(int(input())):
    words = input().split()
    parts = [word.partition(":") for word in words[3:]]
    replies = [(int(status), int(after or 0)) for status, _, after in parts]
    ending, times = run(*map(int, words[:3]), replies)
    print(ending, *times)
