use crate::ConcurrentCounter;

/// Each new counter starts at 0, whatever happened to another.
#[test]
fn each_counter_starts_at_zero() {
    let first = ConcurrentCounter::new();
    first.increment();
    let second = ConcurrentCounter::new();
    let values: (i32, i32) = (first.value(), second.value());
    assert_eq!(values, (1, 0));
}

/// An update to one counter leaves another alone.
#[test]
fn counters_are_independent() {
    let (first, second) = (ConcurrentCounter::new(), ConcurrentCounter::new());
    second.increment();
    assert_eq!((first.value(), second.value()), (0, 1));
}

/// Calling value twice in a row gives the same count.
#[test]
fn reading_changes_nothing() {
    let counter = ConcurrentCounter::new();
    counter.increment();
    assert_eq!((counter.value(), counter.value()), (1, 1));
}

/// Every increment shows in the very next read.
#[test]
fn each_increment_adds_one() {
    let counter = ConcurrentCounter::new();
    for count in 1..=300 {
        counter.increment();
        assert_eq!(counter.value(), count);
    }
}

/// The counter can be moved to another thread, and shared between threads.
#[test]
fn is_send_and_sync() {
    let counter = std::sync::Arc::new(ConcurrentCounter::new());
    let shared = counter.clone();
    std::thread::spawn(move || drop(shared.increment())).join().unwrap();
    assert_eq!(counter.value(), 1);
}

/// While other threads add, a read after an increment is higher than the read before.
#[test]
fn reading_during_updates_is_safe() {
    let counter = ConcurrentCounter::new();
    let calls = whetstone::contend(4, |_| {
        let before = counter.value();
        counter.increment();
        assert!(counter.value() > before);
    });
    assert_eq!(counter.value(), calls.iter().sum::<usize>() as i32);
}
