use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
pub struct AtomicCounter {
    n: AtomicUsize,
}
impl AtomicCounter {
    pub fn new() -> Self {
        Self { n: AtomicUsize::new(0) }
    }
    pub fn increment(&self) {
        self.n.fetch_add(1, SeqCst);
    }
    pub fn decrement(&self) {
        self.n.fetch_sub(1, SeqCst);
    }
    pub fn get(&self) -> usize {
        let v = self.n.load(SeqCst);
        self.n.store(v, SeqCst);
        v
    }
}
