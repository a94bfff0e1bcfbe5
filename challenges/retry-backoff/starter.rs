/// Each reply is (status, Retry-After in seconds or 0).
fn run(base: u64, cap: u64, deadline: u64, replies: &[(u64, u64)]) -> (&'static str, Vec<u64>) {
    let mut times = vec![0];
    // Go through the replies here.
    ("timeout", times)
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let number = |word: &str| word.parse::<u64>().unwrap();
    for line in input.lines().skip(1) {
        let words: Vec<&str> = line.split(' ').collect();
        let replies: Vec<_> = words[3..]
            .iter()
            .map(|word| word.split_once(':').unwrap_or((word, "0")))
            .map(|(status, after)| (number(status), number(after)))
            .collect();
        let (ending, times) = run(
            number(words[0]),
            number(words[1]),
            number(words[2]),
            &replies,
        );
        let times: Vec<String> = times.iter().map(u64::to_string).collect();
        println!("{ending} {}", times.join(" "));
    }
}
