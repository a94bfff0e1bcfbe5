use std::collections::VecDeque;

#[derive(Clone, Copy)]
struct Entry {
    value: usize,
    written: usize,
    used: usize,
}

#[derive(Default)]
struct Cache {
    capacity: usize,
    ttl: usize,
    size: usize,
    entries: Vec<Option<Entry>>,
    writes: VecDeque<(usize, usize)>,
    uses: VecDeque<(usize, usize)>,
}

impl Cache {
    fn put(&mut self, now: usize, key: usize, value: usize) {
        while self.writes.front().is_some_and(|w| w.1 + self.ttl <= now) {
            let (old, time) = self.writes.pop_front().unwrap();
            self.size -= self.entries[old].take_if(|e| e.written == time).is_some() as usize;
        }
        let entry = Entry { value, written: now, used: now };
        self.size += self.entries[key].replace(entry).is_none() as usize;
        self.writes.push_back((key, now));
        self.uses.push_back((key, now));
        while self.size > self.capacity {
            let (old, time) = self.uses.pop_front().unwrap();
            self.size -= self.entries[old].take_if(|e| e.used == time).is_some() as usize;
        }
    }

    fn get(&mut self, now: usize, key: usize) -> Option<usize> {
        let entry = self.entries[key].as_mut().filter(|e| now < e.written + self.ttl)?;
        entry.used = now;
        self.uses.push_back((key, now));
        Some(entry.value)
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut words = input.split_whitespace();
    let mut number = || words.next().unwrap().parse().unwrap();
    let mut cache =
        Cache { capacity: number(), ttl: number(), entries: vec![None; 300_001], ..Default::default() };
    let mut now = 0;
    for line in input.lines().skip(1) {
        let (command, rest) = line.split_once(' ').unwrap();
        let args: Vec<usize> = rest.split(' ').map(|w| w.parse().unwrap()).collect();
        if command == "wait" {
            now += args[0];
            continue;
        }
        let (mut hits, mut sum) = (0, 0);
        for key in args[0]..=args[1] {
            if command == "put" {
                cache.put(now, key, args[2]);
            } else if let Some(value) = cache.get(now, key) {
                hits += 1;
                sum += value;
            }
            now += 1;
        }
        if command == "get" {
            println!("{hits} {sum}");
        }
    }
}
