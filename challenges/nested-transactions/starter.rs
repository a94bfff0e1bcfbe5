fn run(commands: Vec<Vec<&str>>) {
    // Carry out each command, and print its answer if it has one.
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    run(input.lines().skip(1).map(|line| line.split(' ').collect()).collect());
}
