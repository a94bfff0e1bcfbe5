use std::collections::{BTreeMap, HashSet};

/// Returns the built, cycle and blocked lists.
fn plan<'a>(mut needs: BTreeMap<&'a str, Vec<&'a str>>) -> [Vec<&'a str>; 3] {
    let mut built = Vec::new();
    while let Some((&name, _)) = needs.iter().find(|(_, all)| all.iter().all(|one| !needs.contains_key(one)))
    {
        needs.remove(name);
        built.push(name);
    }
    let (cycle, blocked) = needs.keys().copied().partition(|&start| {
        let mut seen = HashSet::new();
        let mut stack = needs[start].clone();
        while let Some(name) = stack.pop() {
            if seen.insert(name) {
                stack.extend(needs.get(name).into_iter().flatten());
            }
        }
        seen.contains(start)
    });
    [built, cycle, blocked]
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut needs = BTreeMap::new();
    for line in input.lines().skip(1) {
        let mut words = line.split_whitespace();
        needs.insert(words.next().unwrap(), words.collect());
    }
    for (label, names) in ["build:", "cycle:", "blocked:"].iter().zip(plan(needs)) {
        println!("{label} {}", names.join(" "));
    }
}
