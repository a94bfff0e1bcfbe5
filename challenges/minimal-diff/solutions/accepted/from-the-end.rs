/// Returns the steps, each '=', '-' or '+'.
fn diff(a: &[&str], b: &[&str]) -> Vec<char> {
    let (n, m) = (a.len(), b.len());
    // kept[p][q] is the most lines kept, from the end, with p deletes and q inserts.
    let mut kept = vec![vec![0; 201]; 201];
    let mut common = 0;
    'search: for edits in 0..=200 {
        for p in 0..=edits {
            let q = edits - p;
            let mut k = kept[p.max(1) - 1][q].max(kept[p][q.max(1) - 1]);
            while k + p < n && k + q < m && a[n - 1 - k - p] == b[m - 1 - k - q] {
                k += 1;
            }
            kept[p][q] = k;
            if k + p == n && k + q == m {
                common = k;
                break 'search;
            }
        }
    }
    let (mut p, mut q) = (n - common, m - common);
    let mut steps = Vec::new();
    while common + p + q > 0 {
        if common > 0 && a[n - common - p] == b[m - common - q] {
            steps.push('=');
            common -= 1;
        } else if p > 0 && kept[p - 1][q] >= common {
            steps.push('-');
            p -= 1;
        } else {
            steps.push('+');
            q -= 1;
        }
    }
    steps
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
