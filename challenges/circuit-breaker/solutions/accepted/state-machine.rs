enum State {
    Closed(Vec<i64>),
    Open { since: i64, wait: i64 },
    HalfOpen { good: i64, wait: i64 },
}
use State::*;

fn replay(limit: i64, window: i64, cooldown: i64, trials: i64, calls: &[(i64, bool)]) {
    let mut state = Closed(Vec::new());
    for &(time, ok) in calls {
        if let Open { since, wait } = state {
            if time < since + wait {
                println!("blocked open");
                continue;
            }
            state = HalfOpen { good: 0, wait };
        }
        state = match state {
            Closed(mut failures) if !ok => {
                failures.retain(|&t| t > time - window);
                failures.push(time);
                if failures.len() as i64 == limit {
                    Open { since: time, wait: cooldown }
                } else {
                    Closed(failures)
                }
            }
            HalfOpen { wait, .. } if !ok => Open { since: time, wait: (2 * wait).min(8 * cooldown) },
            HalfOpen { good, .. } if good + 1 == trials => Closed(Vec::new()),
            HalfOpen { good, wait } => HalfOpen { good: good + 1, wait },
            unchanged => unchanged,
        };
        match state {
            Closed(_) => println!("sent closed"),
            Open { .. } => println!("sent open"),
            HalfOpen { .. } => println!("sent half-open"),
        }
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let number = |word: &str| word.parse::<i64>().unwrap();
    let calls: Vec<_> = words[5..].chunks(2).map(|call| (number(call[0]), call[1] == "ok")).collect();
    replay(number(words[0]), number(words[1]), number(words[2]), number(words[3]), &calls);
}
