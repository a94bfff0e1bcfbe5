#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    Number(usize, String),
    Other(u8),
}

fn pieces(name: &str) -> Vec<Piece> {
    name.as_bytes()
        .chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit())
        .map(|run| {
            if !run[0].is_ascii_digit() {
                return Piece::Other(run[0].to_ascii_lowercase());
            }
            let digits = String::from_utf8_lossy(run).trim_start_matches('0').to_string();
            Piece::Number(digits.len(), digits)
        })
        .collect()
}

fn natural_sort(names: &mut [&str]) {
    names.sort_by_cached_key(|name| (pieces(name), name.to_string()));
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut names: Vec<&str> = input.split_whitespace().skip(1).collect();
    natural_sort(&mut names);
    println!("{}", names.join("\n"));
}
