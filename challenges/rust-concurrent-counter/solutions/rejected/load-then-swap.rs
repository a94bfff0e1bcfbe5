use std::sync::atomic::{AtomicI32, Ordering::SeqCst};

pub struct ConcurrentCounter(AtomicI32);

impl ConcurrentCounter {
    pub fn new() -> Self {
        Self(AtomicI32::new(0))
    }

    pub fn increment(&self) {
        self.0.swap(self.0.load(SeqCst) + 1, SeqCst);
    }

    pub fn value(&self) -> i32 {
        self.0.load(SeqCst)
    }
}
