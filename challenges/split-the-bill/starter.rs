fn split(total: i64, weights: &[i64]) -> Vec<i64> {
    // Your code goes here.
    vec![0; weights.len()]
}

fn main() {
    for line in std::io::stdin().lines().skip(1) {
        let numbers: Vec<i64> = line.unwrap().split_whitespace().map(|word| word.parse().unwrap()).collect();
        let shares: Vec<String> = split(numbers[0], &numbers[2..]).iter().map(i64::to_string).collect();
        println!("{}", shares.join(" "));
    }
}
