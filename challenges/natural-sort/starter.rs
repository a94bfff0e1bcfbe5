fn natural_sort(names: &mut [&str]) {
    // Sort the names in place.
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut names: Vec<&str> = input.split_whitespace().skip(1).collect();
    natural_sort(&mut names);
    println!("{}", names.join("\n"));
}
