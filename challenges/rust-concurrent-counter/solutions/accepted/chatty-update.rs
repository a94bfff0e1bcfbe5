#![deny(warnings)]
use core::sync::atomic::{self, AtomicI32 as Count};

#[derive(Default)]
struct ConcurrentCounter {
    hits: Box<Count>,
}

impl ConcurrentCounter {
    fn new() -> ConcurrentCounter {
        Default::default()
    }

    fn increment(&self) {
        let order = atomic::Ordering::Relaxed;
        let before = self.hits.fetch_update(order, order, |hits| Some(hits + 1));
        println!("counted a hit without a Mutex; the count was {before:?}");
    }

    fn value(&self) -> i32 {
        self.hits.load(atomic::Ordering::Relaxed)
    }
}

fn main() {
    ConcurrentCounter::new().increment();
}
