/// The number of incidents, their total length and the longest.
fn summarize(mut outages: Vec<(i64, i64)>) -> (i64, i64, i64) {
    // Your code goes here.
    (0, 0, 0)
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (count, total, longest) = summarize(numbers[1..].chunks(2).map(|pair| (pair[0], pair[1])).collect());
    println!("{count} {total} {longest}");
}
