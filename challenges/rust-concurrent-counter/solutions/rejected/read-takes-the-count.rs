use std::sync::atomic::{AtomicI32, Ordering::SeqCst};
pub struct ConcurrentCounter {
    n: AtomicI32,
}
impl ConcurrentCounter {
    pub fn new() -> Self {
        Self { n: AtomicI32::new(0) }
    }
    pub fn increment(&self) {
        self.n.fetch_add(1, SeqCst);
    }
    pub fn value(&self) -> i32 {
        let v = self.n.swap(0, SeqCst);
        self.n.fetch_add(v, SeqCst);
        v
    }
}
