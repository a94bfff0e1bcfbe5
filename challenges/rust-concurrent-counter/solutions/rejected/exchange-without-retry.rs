use std::sync::atomic::{AtomicI32, Ordering::SeqCst};

pub struct ConcurrentCounter(AtomicI32);

impl ConcurrentCounter {
    pub fn new() -> Self {
        Self(AtomicI32::new(0))
    }

    pub fn increment(&self) {
        let old = self.0.load(SeqCst);
        let _ = self.0.compare_exchange(old, old + 1, SeqCst, SeqCst);
    }

    pub fn value(&self) -> i32 {
        self.0.load(SeqCst)
    }
}
