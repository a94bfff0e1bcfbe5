use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn assign(meetings: &[(u32, u32)]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..meetings.len()).collect();
    order.sort_by_key(|&i| meetings[i].0);
    let mut rooms = vec![0; meetings.len()];
    let (mut busy, mut free) = (BinaryHeap::new(), BinaryHeap::new());
    for i in order {
        let (start, end) = meetings[i];
        while let Some(&Reverse((until, room))) = busy.peek() {
            if until > start {
                break;
            }
            busy.pop();
            free.push(Reverse(room));
        }
        rooms[i] = free.pop().map_or(busy.len() + 1, |Reverse(room)| room);
        busy.push(Reverse((end, rooms[i])));
    }
    rooms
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
