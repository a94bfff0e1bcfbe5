/// Follows every way to match at once, as the sorted counts of items that can be used up so far.
fn wildcard<T: PartialEq>(pattern: &[T], items: &[T], star: T, same: impl Fn(&T, &T) -> bool) -> bool {
    let mut counts = vec![0];
    for token in pattern {
        let Some(&least) = counts.first() else { return false };
        counts = if *token == star {
            (least..=items.len()).collect()
        } else {
            counts.into_iter().filter(|&i| i < items.len() && same(token, &items[i])).map(|i| i + 1).collect()
        };
    }
    counts.last() == Some(&items.len())
}

fn name_matches(part: &str, name: &str) -> bool {
    wildcard(part.as_bytes(), name.as_bytes(), b'*', |a, b| *a == b'?' || a == b)
}

fn matches(rule: &str, names: &[&str], is_folder: bool) -> bool {
    let glob = rule.trim_start_matches('!').trim_end_matches('/');
    if rule.ends_with('/') && !is_folder {
        return false;
    }
    if !glob.contains('/') {
        return name_matches(glob, names[names.len() - 1]);
    }
    let mut parts: Vec<&str> = glob.trim_start_matches('/').split('/').collect();
    if parts.last() == Some(&"**") {
        parts.push("*");
    }
    wildcard(&parts, names, "**", |part, name| name_matches(part, name))
}

fn blame(rules: &[&str], names: &[&str]) -> Option<usize> {
    (1..=names.len()).find_map(|depth| {
        let index = rules.iter().rposition(|rule| matches(rule, &names[..depth], depth < names.len()))?;
        (!rules[index].starts_with('!')).then_some(index + 1)
    })
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let (rules, paths) = words[2..].split_at(words[0].parse().unwrap());
    for path in paths {
        match blame(rules, &path.split('/').collect::<Vec<_>>()) {
            Some(number) => println!("ignored {number}"),
            None => println!("kept"),
        }
    }
}
