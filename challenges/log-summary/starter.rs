fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut malformed = 0;
    for line in input.lines().skip(1) {
        let fields: Vec<&str> = line.split_whitespace().collect();
        // Check the line and count it here.
    }
    println!("malformed {malformed}");
}
