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

/// An update to one counter leaves another alone.
#[test]
fn counters_are_independent() {
    let (first, second) = (AtomicCounter::new(), AtomicCounter::new());
    first.increment();
    second.increment();
    second.increment();
    first.decrement();
    assert_eq!((first.get(), second.get()), (0, 2));
}

/// Calling get twice in a row gives the same count.
#[test]
fn reading_changes_nothing() {
    let counter = AtomicCounter::new();
    counter.increment();
    assert_eq!((counter.get(), counter.get()), (1, 1));
}

/// Each decrement takes off exactly one, down to 0, and the counter goes on from there.
#[test]
fn comes_back_to_zero() {
    let counter = AtomicCounter::new();
    for _ in 0..300 {
        counter.increment();
    }
    for left in (0..300).rev() {
        counter.decrement();
        assert_eq!(counter.get(), left);
    }
    counter.increment();
    assert_eq!(counter.get(), 1);
}

/// The counter can be moved to another thread, and shared between threads.
#[test]
fn is_send_and_sync() {
    let counter = std::sync::Arc::new(AtomicCounter::new());
    let shared = counter.clone();
    std::thread::spawn(move || drop(shared.increment())).join().unwrap();
    assert_eq!(counter.get(), 1);
}

/// Calling get while other threads add undoes none of their increments.
#[test]
fn reading_loses_no_update() {
    let counter = AtomicCounter::new();
    let calls = whetstone::contend(4, |_| {
        counter.increment();
        counter.get();
    });
    assert_eq!(counter.get(), calls.iter().sum());
}

/// With threads going up, reading and going down, get counts the caller's own increment.
#[test]
fn finished_updates_are_seen() {
    let counter = AtomicCounter::new();
    whetstone::contend(4, |_| {
        counter.increment();
        assert!(counter.get() >= 1);
        counter.decrement();
    });
    assert_eq!(counter.get(), 0);
}
