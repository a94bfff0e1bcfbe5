fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut lines = input
        .lines()
        .map(|line| line.split(' ').collect::<Vec<_>>());
    let number = |word: &str| word.parse::<i64>().unwrap();
    let head = lines.next().unwrap();
    let (capacity, interval) = (number(head[0]), number(head[1]));
    for words in lines {
        let (time, client, cost) = (number(words[0]), words[1], number(words[2]));
        // Decide on the request here.
        println!("never");
    }
}
