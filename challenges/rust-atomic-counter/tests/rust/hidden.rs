use crate::AtomicCounter;

/// Each new counter starts at 0, whatever happened to another.
#[test]
fn each_counter_starts_at_zero() {
    let first = AtomicCounter::new();
    first.increment();
    let second = AtomicCounter::new();
    let values: (usize, usize) = (first.get(), second.get());
    assert_eq!(values, (1, 0));
}

/// The counter can be moved to another thread, and shared between threads.
#[test]
fn is_send_and_sync() {
    let counter = std::sync::Arc::new(AtomicCounter::new());
    let shared = counter.clone();
    std::thread::spawn(move || drop(shared.increment())).join().unwrap();
    assert_eq!(counter.get(), 1);
}
