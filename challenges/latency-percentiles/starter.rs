fn percentiles(mut latencies: Vec<f64>, wanted: &[f64]) -> Vec<f64> {
    // Return the value of each wanted percentile.
    Vec::new()
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<f64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (latencies, wanted) = numbers[2..].split_at(numbers[0] as usize);
    for value in percentiles(latencies.to_vec(), wanted) {
        println!("{value:.6}");
    }
}
