use std::net::Ipv4Addr;

#[derive(Default)]
struct Table {
    // Your fields.
}

impl Table {
    fn add(&mut self, address: u32, length: u32, hop: &str) {
        // Store the route.
    }

    fn del(&mut self, address: u32, length: u32) {
        // Remove the route, if there is one.
    }

    fn get(&self, address: u32) -> Option<String> {
        // Return a line such as "10.0.0.0/8 core".
        None
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut table = Table::default();
    for line in input.lines().skip(1) {
        let words: Vec<&str> = line.split([' ', '/']).collect();
        let address = u32::from(words[1].parse::<Ipv4Addr>().unwrap());
        match words[0] {
            "add" => table.add(address, words[2].parse().unwrap(), words[3]),
            "del" => table.del(address, words[2].parse().unwrap()),
            _ => println!("{}", table.get(address).unwrap_or("unreachable".into())),
        }
    }
}
