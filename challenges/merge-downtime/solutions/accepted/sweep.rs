/// The number of incidents, their total length and the longest.
fn summarize(mut outages: Vec<(i64, i64)>) -> (i64, i64, i64) {
    outages.sort();
    let (mut count, mut total, mut longest, mut from, mut until) = (0, 0, 0, 0, -1);
    for (start, end) in outages {
        if start > until {
            count += 1;
            (from, until) = (start, start);
        }
        total += (end - until).max(0);
        until = until.max(end);
        longest = longest.max(until - from);
    }
    (count, total, longest)
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (count, total, longest) = summarize(numbers[1..].chunks(2).map(|pair| (pair[0], pair[1])).collect());
    println!("{count} {total} {longest}");
}
