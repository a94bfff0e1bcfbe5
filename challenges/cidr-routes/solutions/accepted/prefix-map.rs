use std::collections::HashMap;
use std::net::Ipv4Addr;

fn network(address: u32, length: u32) -> u32 {
    address & u32::MAX.checked_shl(32 - length).unwrap_or(0)
}

#[derive(Default)]
struct Table {
    hops: HashMap<(u32, u32), String>,
}

impl Table {
    fn add(&mut self, address: u32, length: u32, hop: &str) {
        self.hops.insert((network(address, length), length), hop.to_string());
    }

    fn del(&mut self, address: u32, length: u32) {
        self.hops.remove(&(network(address, length), length));
    }

    fn get(&self, address: u32) -> Option<String> {
        (0..=32).rev().find_map(|length| {
            let first = network(address, length);
            let hop = self.hops.get(&(first, length))?;
            Some(format!("{}/{length} {hop}", Ipv4Addr::from(first)))
        })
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
