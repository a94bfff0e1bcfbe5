fn split(total: i64, weights: &[i64]) -> Vec<i64> {
    let whole: i64 = weights.iter().sum();
    let mut shares: Vec<i64> = weights.iter().map(|weight| total * weight / whole).collect();
    let left = total - shares.iter().sum::<i64>();
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by_key(|&i| -(total * weights[i] % whole));
    for &i in &order[..left as usize] {
        shares[i] += 1;
    }
    shares
}

fn main() {
    for line in std::io::stdin().lines().skip(1) {
        let numbers: Vec<i64> = line.unwrap().split_whitespace().map(|word| word.parse().unwrap()).collect();
        let shares: Vec<String> = split(numbers[0], &numbers[2..]).iter().map(i64::to_string).collect();
        println!("{}", shares.join(" "));
    }
}
