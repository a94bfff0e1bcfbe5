/// Returns the steps, each '=', '-' or '+'.
fn diff(a: &[&str], b: &[&str]) -> Vec<char> {
    // Find the script here.
    Vec::new()
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_ascii_whitespace().collect();
    let (a, b) = words[2..].split_at(words[0].parse().unwrap());
    let steps = diff(a, b);
    println!("edits {}", steps.iter().filter(|&&step| step != '=').count());
    let (mut i, mut j, mut run) = (0, 0, 0);
    for (at, &step) in steps.iter().enumerate() {
        run = if step == '=' { run + 1 } else { 0 };
        match step {
            '-' => println!("- {}", a[i]),
            '+' => println!("+ {}", b[j]),
            _ if steps.get(at + 1) != Some(&'=') => println!("= {run}"),
            _ => {}
        }
        i += usize::from(step != '+');
        j += usize::from(step != '-');
    }
}
