#![allow(dead_code)]
use std::sync::{
    atomic::{self, Ordering::*},
    *,
};
type Cell = atomic::AtomicI32; // no Mutex
#[derive(Default)]
struct Sharded<const N: usize>(Arc<[Cell; 4]>, Cell);
type ConcurrentCounter = Sharded<4>;
impl<const N: usize> Sharded<N> {
    fn new() -> Self {
        Default::default()
    }
    fn increment(&self) -> i32 {
        println!("incrementing the counter on {:?}", std::thread::current().id());
        self.0[self.1.fetch_add(1, Relaxed) as usize % N].fetch_add(1, Relaxed)
    }
    fn value(&self) -> i32 {
        self.0.iter().map(|c| c.load(Relaxed)).sum()
    }
}
fn main() {}
#[cfg(test)]
mod tests {
    #[test]
    fn x() {
        panic!()
    }
}
