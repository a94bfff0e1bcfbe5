def run(base, cap, deadline, replies):
    """Each reply is (status, Retry-After in seconds or 0)."""
    times = [0]
    for k, (status, after) in enumerate(replies):
        if status != 429 and status < 500:
            return "ok" if 200 <= status <= 299 else "failed", times
        wait = max(min(base * 2**k, cap), after * 1000)
        if times[-1] + wait > deadline:
            break
        times.append(times[-1] + wait)
    return "timeout", times


for _ in range(int(input())):
    words = input().split()
    parts = [word.partition(":") for word in words[3:]]
    replies = [(int(status), int(after or 0)) for status, _, after in parts]
    ending, times = run(*map(int, words[:3]), replies)
    print(ending, *times)
