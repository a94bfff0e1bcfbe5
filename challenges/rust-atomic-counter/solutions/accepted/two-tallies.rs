use std::sync::atomic::{AtomicUsize as Tally, Ordering::SeqCst};

struct AtomicCounter {
    ups: Tally,
    downs: Tally,
}

impl AtomicCounter {
    const fn new() -> Self {
        Self { ups: Tally::new(0), downs: Tally::new(0) }
    }

    fn increment(&self) -> &Self {
        self.ups.fetch_add(1, SeqCst);
        self
    }

    fn decrement(&self) -> Result<usize, usize> {
        self.downs.fetch_update(SeqCst, SeqCst, |downs| downs.checked_add(1))
    }

    fn get(&self) -> usize {
        let downs = self.downs.load(SeqCst);
        self.ups.load(SeqCst) - downs
    }
}
