fn replay(limit: i64, window: i64, cooldown: i64, trials: i64, calls: &[(i64, bool)]) {
    for &(time, ok) in calls {
        // Decide what happens to this call.
        println!("sent closed");
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let number = |word: &str| word.parse::<i64>().unwrap();
    let calls: Vec<_> = words[5..].chunks(2).map(|call| (number(call[0]), call[1] == "ok")).collect();
    replay(number(words[0]), number(words[1]), number(words[2]), number(words[3]), &calls);
}
