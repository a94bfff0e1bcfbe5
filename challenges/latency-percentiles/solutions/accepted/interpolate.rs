fn percentiles(mut latencies: Vec<f64>, wanted: &[f64]) -> Vec<f64> {
    latencies.sort_by(f64::total_cmp);
    let last = (latencies.len() - 1) as f64;
    wanted
        .iter()
        .map(|p| {
            let at = p / 100.0 * last;
            latencies[at as usize] * (1.0 - at.fract()) + latencies[at.ceil() as usize] * at.fract()
        })
        .collect()
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<f64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (latencies, wanted) = numbers[2..].split_at(numbers[0] as usize);
    for value in percentiles(latencies.to_vec(), wanted) {
        println!("{value:.6}");
    }
}
