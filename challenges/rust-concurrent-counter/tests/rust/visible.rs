use crate::ConcurrentCounter;

#[test]
fn counts_from_zero() {
    let counter = ConcurrentCounter::new();
    assert_eq!(counter.value(), 0);
    counter.increment();
    counter.increment();
    assert_eq!(counter.value(), 2);
}

#[test]
fn no_update_is_lost() {
    let counter = ConcurrentCounter::new();
    let calls: usize = whetstone::contend(4, |_| drop(counter.increment())).iter().sum();
    assert_eq!(counter.value(), calls as i32, "four threads kept calling increment");
}
