use std::collections::BTreeMap;

/// Returns the built, cycle and blocked lists.
fn plan<'a>(mut needs: BTreeMap<&'a str, Vec<&'a str>>) -> [Vec<&'a str>; 3] {
    // Fill the three lists here.
    [vec![], vec![], vec![]]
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
