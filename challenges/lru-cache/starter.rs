#[derive(Default)]
struct Cache {
    capacity: usize,
    ttl: usize,
    // Add your own fields here.
}

impl Cache {
    fn put(&mut self, now: usize, key: usize, value: usize) {
        // Store the value here.
    }

    fn get(&mut self, now: usize, key: usize) -> Option<usize> {
        // Look the key up here.
        None
    }
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut words = input.split_whitespace();
    let mut number = || words.next().unwrap().parse().unwrap();
    let mut cache = Cache { capacity: number(), ttl: number(), ..Default::default() };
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
