/// An operator and a version.
type Condition<'a> = (&'a str, &'a str);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Version<'a> {
    core: Vec<u64>,
    release: bool,
    // Ok sorts before Err, as numbers do before words.
    tags: Vec<Result<u64, &'a str>>,
}

fn parse(text: &str) -> Version<'_> {
    let (core, pre) = text.split_once('-').unwrap_or((text, ""));
    Version {
        core: core.split('.').map(|n| n.parse().unwrap()).collect(),
        release: pre.is_empty(),
        tags: pre.split('.').map(|tag| tag.parse().or(Err(tag))).collect(),
    }
}

fn fits(v: &Version, group: &[Condition]) -> bool {
    let mut invited = v.release;
    group.iter().all(|&(op, text)| {
        let bound = &parse(text);
        invited |= !bound.release && bound.core == v.core;
        let within = |last: usize| v >= bound && v.core[..=last] == bound.core[..=last];
        match op {
            "=" => v == bound,
            "<" => v < bound,
            "<=" => v <= bound,
            ">" => v > bound,
            ">=" => v >= bound,
            "~" => within(1),
            _ => within(bound.core.iter().position(|&n| n > 0).unwrap_or(2)),
        }
    }) && invited
}

fn best<'a>(versions: &[&'a str], groups: &[Vec<Condition>]) -> Option<&'a str> {
    versions
        .iter()
        .copied()
        .filter(|v| groups.iter().any(|group| fits(&parse(v), group)))
        .max_by_key(|&v| parse(v))
}

fn condition(word: &str) -> Condition<'_> {
    word.split_at(word.find(|c: char| c.is_ascii_digit()).unwrap())
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut lines = input.lines().skip(1);
    let versions: Vec<&str> = lines.next().unwrap().split(' ').collect();
    for line in lines {
        let groups: Vec<Vec<Condition>> =
            line.split(" || ").map(|group| group.split(' ').map(condition).collect()).collect();
        println!("{}", best(&versions, &groups).unwrap_or("none"));
    }
}
