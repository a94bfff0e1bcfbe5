fn tidy(path: &str) -> String {
    // Tidy the path here.
    path.to_string()
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    for path in input.lines().skip(1) {
        println!("{}", tidy(path));
    }
}
