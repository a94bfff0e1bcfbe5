use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

pub struct AtomicCounter(AtomicUsize);

impl AtomicCounter {
    pub fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    pub fn increment(&self) {
        let old = self.get();
        let _ = self.0.compare_exchange(old, old + 1, SeqCst, SeqCst);
    }

    pub fn decrement(&self) {
        self.0.fetch_sub(1, SeqCst);
    }

    pub fn get(&self) -> usize {
        self.0.load(SeqCst)
    }
}
