/// Takes (time, value) pairs, and returns the number of alerts and the sum of the peaks.
fn watch(readings: &[(i64, i64)], window: i64, drop: i64) -> (i64, i64) {
    let mut queue = std::collections::VecDeque::<(i64, i64)>::new();
    let (mut alerts, mut total, mut was_low) = (0, 0, false);
    for &(time, value) in readings {
        while queue.back().is_some_and(|last| last.1 <= value) {
            queue.pop_back();
        }
        queue.push_back((time, value));
        while time - queue[0].0 >= window {
            queue.pop_front();
        }
        let peak = queue[0].1;
        let low = value + drop <= peak;
        alerts += i64::from(low && !was_low);
        was_low = low;
        total += peak;
    }
    (alerts, total)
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
