#![deny(warnings)]
//! No Mutex needed.
use std::sync::atomic::*;

#[derive(Default)]
struct AtomicCounter {
    count: AtomicUsize,
}

impl AtomicCounter {
    fn new() -> AtomicCounter {
        Default::default()
    }

    fn change(&self, by: isize) -> usize {
        loop {
            let old = self.get();
            let new = old.wrapping_add_signed(by);
            if self.count.compare_exchange_weak(old, new, Ordering::AcqRel, Ordering::Acquire).is_ok() {
                return new;
            }
        }
    }

    fn increment(&self) -> usize {
        self.change(1)
    }

    fn decrement(&self) -> usize {
        self.change(-1)
    }

    fn get(&self) -> usize {
        self.count.load(Ordering::Acquire)
    }
}

fn main() {
    println!("{}", AtomicCounter::new().increment());
}

#[cfg(test)]
mod tests {
    #[test]
    fn starts_at_zero() {
        let seen = std::sync::Mutex::new(super::AtomicCounter::new().get());
        assert_eq!(*seen.lock().unwrap(), 0);
    }
}
