use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

pub struct ConcurrentCounter(AtomicUsize);

impl ConcurrentCounter {
    pub fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    pub fn increment(&self) {
        self.0.fetch_add(1, SeqCst);
    }

    pub fn value(&self) -> i32 {
        self.0.load(SeqCst) as i32
    }
}
