use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

pub struct AtomicCounter(AtomicUsize);

impl AtomicCounter {
    pub fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    pub fn increment(&self) {
        self.0.fetch_add(1, SeqCst);
    }

    pub fn decrement(&self) {
        self.0.store(self.0.load(SeqCst) - 1, SeqCst);
    }

    pub fn get(&self) -> usize {
        self.0.load(SeqCst)
    }
}
