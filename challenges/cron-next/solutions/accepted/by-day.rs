/// Year, month, day, hour and minute.
type Time = [usize; 5];

fn expand(field: &str, low: usize, high: usize) -> Vec<usize> {
    let mut values = Vec::new();
    for item in field.replace('*', &format!("{low}-{high}")).split(',') {
        let n: Vec<usize> = item.split(['-', '/']).map(|part| part.parse().unwrap()).collect();
        values.extend((n[0]..=*n.get(1).unwrap_or(&n[0])).step_by(*n.get(2).unwrap_or(&1)));
    }
    values.sort();
    values.dedup();
    values
}

fn firings(after: Time, count: usize, fields: &[&str]) -> Vec<Time> {
    let (minutes, hours) = (expand(fields[0], 0, 59), expand(fields[1], 0, 23));
    let (days, months) = (expand(fields[2], 1, 31), expand(fields[3], 1, 12));
    let weekdays: Vec<usize> = expand(fields[4], 0, 7).iter().map(|day| day % 7).collect();
    let needed = if fields[2] == "*" || fields[4] == "*" { 2 } else { 1 };
    let (mut found, mut weekday) = (Vec::new(), 5);
    for y in 2000..after[0] + 30 {
        let february = if y % 4 == 0 && y != 2100 { 29 } else { 28 };
        for (m, length) in (1..).zip([31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) {
            for d in 1..=length {
                weekday = (weekday + 1) % 7;
                if y < after[0] || [y, m, d, 23, 59] <= after || !months.contains(&m) {
                    continue;
                }
                if days.contains(&d) as u8 + weekdays.contains(&weekday) as u8 >= needed {
                    for &h in &hours {
                        found.extend(minutes.iter().map(|&i| [y, m, d, h, i]).filter(|&t| t > after));
                    }
                }
                if found.len() >= count {
                    return found[..count].to_vec();
                }
            }
        }
    }
    found
}

fn main() {
    for line in std::io::stdin().lines().skip(1).map(Result::unwrap) {
        let words: Vec<&str> = line.split(' ').collect();
        let after: Vec<usize> = line[..16].split(['-', ' ', ':']).map(|n| n.parse().unwrap()).collect();
        let times = firings(after.try_into().unwrap(), words[2].parse().unwrap(), &words[3..]);
        if times.is_empty() {
            println!("never");
        }
        for [y, m, d, h, i] in times {
            println!("{y}-{m:02}-{d:02} {h:02}:{i:02}");
        }
    }
}
