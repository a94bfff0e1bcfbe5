/// Year, month, day, hour and minute.
type Time = [usize; 5];

fn firings(after: Time, count: usize, fields: &[&str]) -> Vec<Time> {
    // Return the next firing times, if there are any.
    Vec::new()
}

fn main() {
    for line in std::io::stdin().lines().skip(1).map(Result::unwrap) {
        let words: Vec<&str> = line.split(' ').collect();
        let after: Vec<usize> = line[..16].split(['-', ' ', ':']).map(|n| n.parse().unwrap()).collect();
        let times = firings(after.try_into().unwrap(), words[2].parse().unwrap(), &words[3..]);
        if times.is_empty() {
            println!("never");
        }
        for [y, m, d, h, i] in times {
            println!("{y}-{m:02}-{d:02} {h:02}:{i:02}");
        }
    }
}
