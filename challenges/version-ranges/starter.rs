/// An operator and a version.
type Condition<'a> = (&'a str, &'a str);

fn best<'a>(versions: &[&'a str], groups: &[Vec<Condition>]) -> Option<&'a str> {
    // Pick the version here.
    None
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
