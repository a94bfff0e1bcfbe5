fn blame(rules: &[&str], names: &[&str]) -> Option<usize> {
    // Return the number of the rule to blame, or None if the file is kept.
    None
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let (rules, paths) = words[2..].split_at(words[0].parse().unwrap());
    for path in paths {
        match blame(rules, &path.split('/').collect::<Vec<_>>()) {
            Some(number) => println!("ignored {number}"),
            None => println!("kept"),
        }
    }
}
