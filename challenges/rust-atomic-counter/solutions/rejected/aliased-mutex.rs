use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex as Turn};

static TURN: Turn<()> = Turn::new(());

pub struct AtomicCounter(AtomicUsize);

impl AtomicCounter {
    pub fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    pub fn increment(&self) {
        let _turn = TURN.lock();
        self.0.fetch_add(1, SeqCst);
    }

    pub fn decrement(&self) {
        self.0.fetch_sub(1, SeqCst);
    }

    pub fn get(&self) -> usize {
        self.0.load(SeqCst)
    }
}
