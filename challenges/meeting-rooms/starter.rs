fn assign(meetings: &[(u32, u32)]) -> Vec<usize> {
    // Return the room of each meeting, in input order.
    vec![0; meetings.len()]
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<u32> = input.split_ascii_whitespace().map(|word| word.parse().unwrap()).collect();
    let meetings: Vec<_> = numbers[1..].chunks(2).map(|pair| (pair[0], pair[1])).collect();
    let rooms = assign(&meetings);
    println!("{}", rooms.iter().max().unwrap());
    let last: Vec<_> = rooms[rooms.len().saturating_sub(20)..].iter().map(usize::to_string).collect();
    println!("{}", last.join(" "));
}
