fn split_record(line: &str) -> Option<Vec<String>> {
    // Return the values of the fields, or None if the record is malformed.
    None
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    for line in input.lines().skip(1) {
        match split_record(line) {
            Some(fields) => println!("[{}]", fields.join("][")),
            None => println!("malformed"),
        }
    }
}
