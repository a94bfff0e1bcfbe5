//! For challenges' tests, as `whetstone::name`.

use std::any::Any;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::Barrier;
use std::thread;
use std::time::{Duration, Instant};

/// Runs `task` on `count` threads that start at the same moment, and gives what each returned.
pub fn together<T: Send>(count: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (start, task) = (&Barrier::new(count), &task);
    thread::scope(|scope| {
        let spawn = |index| {
            scope.spawn(move || {
                start.wait();
                task(index)
            })
        };
        let threads: Vec<_> = (0..count).map(spawn).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// Calls `operation` over and over on `count` threads, and gives how often each called it.
///
/// The threads are made to take turns thousands of times, at random instructions, so an update that is not
/// atomic gets lost on one core as surely as on many.
pub fn contend(count: usize, operation: impl Fn(usize) + Sync) -> Vec<usize> {
    const INTERRUPTIONS: usize = 2000;
    let stop = AtomicBool::new(false);
    let started = Instant::now();
    let mut calls = together(count + 1, |index| {
        if index == count {
            for _ in 0..INTERRUPTIONS {
                if started.elapsed() > Duration::from_millis(300) {
                    break;
                }
                thread::sleep(Duration::from_micros(10));
            }
            stop.store(true, Ordering::Relaxed);
        }
        let mut calls = 0;
        while !stop.load(Ordering::Relaxed) {
            operation(index);
            calls += 1;
        }
        calls
    });
    calls.pop();
    calls
}

pub(crate) fn panic_text(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    literal.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default()
}
