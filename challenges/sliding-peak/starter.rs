/// Takes (time, value) pairs, and returns the number of alerts and the sum of the peaks.
fn watch(readings: &[(i64, i64)], window: i64, drop: i64) -> (i64, i64) {
    // Your code goes here.
    (0, 0)
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut words = input.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<i64>().unwrap();
    let (n, window, drop) = (next(), next(), next());
    let (mut readings, mut last) = (Vec::new(), (0, 0));
    for _ in 0..n {
        last = (last.0 + next(), last.1 + next());
        readings.push(last);
    }
    let (alerts, total) = watch(&readings, window, drop);
    println!("{alerts} {total}");
}
