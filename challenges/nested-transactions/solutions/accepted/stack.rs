fn run(commands: Vec<Vec<&str>>) {
    let mut store = std::collections::HashMap::new();
    let mut saved = Vec::new();
    for command in commands {
        match command[..] {
            ["SET", key, value] => {
                store.insert(key, value);
            }
            ["DELETE", key] => {
                store.remove(key);
            }
            ["GET", key] => println!("{}", store.get(key).unwrap_or(&"NULL")),
            ["COUNT", value] => println!("{}", store.values().filter(|&&held| held == value).count()),
            ["BEGIN"] => saved.push(store.clone()),
            _ => match saved.pop() {
                None => println!("NO TRANSACTION"),
                Some(before) if command[0] == "ROLLBACK" => store = before,
                Some(_) => {}
            },
        }
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    run(input.lines().skip(1).map(|line| line.split(' ').collect()).collect());
}
