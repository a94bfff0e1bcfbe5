fn parse(text: &str) -> Option<u64> {
    // Return the seconds, or None if the text is invalid.
    None
}

fn format(seconds: u64) -> String {
    // Return text such as "1h30m".
    String::new()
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
