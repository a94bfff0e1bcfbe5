const UNITS: [(char, u64); 5] = [('w', 604800), ('d', 86400), ('h', 3600), ('m', 60), ('s', 1)];

fn parse(text: &str) -> Option<u64> {
    let mut units = UNITS.iter();
    let mut total = 0;
    for part in text.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let (_, size) = units.find(|(unit, _)| part.ends_with(*unit))?;
        total += part[..part.len() - 1].parse::<u64>().ok()? * size;
    }
    Some(total)
}

fn format(mut seconds: u64) -> String {
    let mut text = String::new();
    for (unit, size) in UNITS {
        if seconds >= size {
            text += &format!("{}{unit}", seconds / size);
        }
        seconds %= size;
    }
    if text.is_empty() { "0s".into() } else { text }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    for line in input.lines().skip(1) {
        let (command, value) = line.split_once(' ').unwrap();
        if command == "format" {
            println!("{}", format(value.parse().unwrap()));
        } else if let Some(seconds) = parse(value) {
            println!("{seconds}");
        } else {
            println!("invalid");
        }
    }
}
