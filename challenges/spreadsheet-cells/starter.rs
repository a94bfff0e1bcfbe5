use std::collections::HashMap;

fn evaluate<'a>(names: &[&'a str], formulas: HashMap<&'a str, Vec<&'a str>>) -> Vec<String> {
    // Return each cell's value or error, in order.
    vec!["0".to_string(); names.len()]
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let (mut names, mut formulas) = (Vec::new(), HashMap::new());
    for line in input.lines().skip(1) {
        let (name, formula) = line.split_once(" = ").unwrap();
        names.push(name);
        formulas.insert(name, formula.split(' ').collect());
    }
    for (name, result) in names.iter().zip(evaluate(&names, formulas)) {
        println!("{name} {result}");
    }
}
