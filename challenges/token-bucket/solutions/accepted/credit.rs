use std::collections::HashMap;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut lines = input
        .lines()
        .map(|line| line.split(' ').collect::<Vec<_>>());
    let number = |word: &str| word.parse::<i64>().unwrap();
    let head = lines.next().unwrap();
    let (capacity, interval) = (number(head[0]), number(head[1]));
    let mut debts = HashMap::new();
    for words in lines {
        let (time, client, cost) = (number(words[0]), words[1], number(words[2]));
        let (debt, last) = debts.entry(client).or_insert((0i64, time));
        *debt = (*debt - (time - *last)).max(0);
        *last = time;
        let spare = (capacity - cost) * interval - *debt;
        if cost > capacity {
            println!("never");
        } else if spare < 0 {
            println!("wait {}", -spare);
        } else {
            *debt += cost * interval;
            println!("allow {}", spare / interval);
        }
    }
}
