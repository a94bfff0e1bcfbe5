use std::{cmp::Reverse, collections::BTreeMap};

fn digits(text: &str) -> Option<u64> {
    let plain = text.len() <= 9 && text.bytes().all(|b| b.is_ascii_digit());
    text.parse().ok().filter(|_| plain)
}

fn parse<'a>(fields: &[&'a str]) -> Option<(&'a str, u64, u64)> {
    let &[_, "GET" | "POST" | "PUT" | "DELETE", target, status, size] = fields else {
        return None;
    };
    let status = digits(status).filter(|code| status.len() == 3 && (100..600).contains(code))?;
    let size = if size == "-" { 0 } else { digits(size)? };
    let path = target.split('?').next()?;
    path.starts_with('/').then_some((path, status, size))
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut malformed = 0;
    let mut totals: BTreeMap<&str, [u64; 3]> = BTreeMap::new();
    for line in input.lines().skip(1) {
        let fields: Vec<&str> = line.split_whitespace().collect();
        let Some((path, status, size)) = parse(&fields) else {
            malformed += 1;
            continue;
        };
        let row = totals.entry(path).or_default();
        *row = [row[0] + 1, row[1] + u64::from(status >= 500), row[2] + size];
    }
    let mut rows: Vec<_> = totals.into_iter().collect();
    rows.sort_by_key(|(_, row)| Reverse(row[0]));
    for (path, [requests, errors, bytes]) in rows {
        println!("{path} {requests} {errors} {bytes}");
    }
    println!("malformed {malformed}");
}
