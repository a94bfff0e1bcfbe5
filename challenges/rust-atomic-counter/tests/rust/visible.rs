use crate::AtomicCounter;

#[test]
fn counts_up_and_down() {
    let counter = AtomicCounter::new();
    counter.increment();
    counter.increment();
    counter.decrement();
    assert_eq!(counter.get(), 1);
}

#[test]
fn no_update_is_lost() {
    let counter = AtomicCounter::new();
    let calls = whetstone::contend(4, |_| {
        counter.increment();
        counter.increment();
        counter.decrement();
    });
    assert_eq!(counter.get(), calls.iter().sum(), "four threads kept going up twice and down once");
}
