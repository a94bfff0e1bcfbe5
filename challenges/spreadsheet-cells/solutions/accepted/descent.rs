use std::collections::HashMap;

/// An error is its place in this list.
const ERRORS: [&str; 3] = ["#CYCLE", "#REF", "#DIV/0"];
type Value = Result<i64, usize>;

fn apply(op: &str, a: Value, b: Value) -> Value {
    match (a, b) {
        (Err(a), Err(b)) => Err(a.min(b)),
        (Err(error), _) | (_, Err(error)) => Err(error),
        (Ok(a), Ok(b)) => match op {
            "+" => Ok(a + b),
            "-" => Ok(a - b),
            "*" => Ok(a * b),
            _ => a.checked_div(b).ok_or(2),
        },
    }
}

struct Sheet<'a> {
    formulas: HashMap<&'a str, Vec<&'a str>>,
    known: HashMap<&'a str, Value>,
}

impl<'a> Sheet<'a> {
    fn cell(&mut self, name: &'a str) -> Value {
        if let Some(mut tokens) = self.formulas.remove(name) {
            tokens.reverse();
            self.known.insert(name, Err(0));
            let value = self.parse(&mut tokens, 0);
            self.known.insert(name, value);
        }
        *self.known.get(name).unwrap_or(&Err(1))
    }

    fn parse(&mut self, tokens: &mut Vec<&'a str>, level: usize) -> Value {
        if let Some(ops) = [["+", "-"], ["*", "/"]].get(level) {
            let mut value = self.parse(tokens, level + 1);
            while tokens.last().is_some_and(|op| ops.contains(op)) {
                value = apply(tokens.pop().unwrap(), value, self.parse(tokens, level + 1));
            }
            return value;
        }
        match tokens.pop().unwrap() {
            "-" => self.parse(tokens, 2).map(|value| -value),
            "(" => {
                let value = self.parse(tokens, 0);
                tokens.pop();
                value
            }
            token => token.parse().or_else(|_| self.cell(token)),
        }
    }
}

fn evaluate<'a>(names: &[&'a str], formulas: HashMap<&'a str, Vec<&'a str>>) -> Vec<String> {
    let mut sheet = Sheet { formulas, known: HashMap::new() };
    let show = |value: Value| value.map_or_else(|error| ERRORS[error].to_string(), |n| n.to_string());
    names.iter().map(|name| show(sheet.cell(name))).collect()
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
