//! For tests of what several threads do at once.

use crate::output::silenced;
use std::ffi::c_long;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::Barrier;
use std::thread;
use std::time::{Duration, Instant};

/// In all threads together: far below `i32::MAX`, even where one call makes several updates.
const MOST_CALLS: usize = 20_000_000;
/// An overlap loses a racy update only if it falls between the load and the store, so many are needed.
const ENOUGH_OVERLAPS: usize = 1000;
const FEWEST_INTERRUPTIONS: usize = 200;
const MOST_CPU_MICROSECONDS: c_long = 500_000;
const LONGEST: Duration = Duration::from_secs(3);

extern "C" {
    fn clock() -> c_long;
}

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

/// Calls `operation` over and over on `count` threads, and gives how often each called it. What it prints is dropped.
///
/// One more thread keeps waking up, which stops a caller at a random instruction even on one core. The run ends
/// when enough calls have been seen to overlap, so a busy machine makes it longer but not weaker.
pub fn contend(count: usize, operation: impl Fn(usize) + Sync) -> Vec<usize> {
    let (latest, overlaps, stop) = (AtomicUsize::new(0), AtomicUsize::new(0), AtomicBool::new(false));
    let interrupt = || {
        let (started, cpu_before) = (Instant::now(), unsafe { clock() });
        for interruptions in 0.. {
            let enough = interruptions >= FEWEST_INTERRUPTIONS && overlaps.load(Relaxed) >= ENOUGH_OVERLAPS;
            if enough || unsafe { clock() } - cpu_before > MOST_CPU_MICROSECONDS || started.elapsed() > LONGEST {
                break;
            }
            thread::sleep(Duration::from_micros(10));
        }
        stop.store(true, Relaxed);
        0
    };
    let call = |index| {
        let mut calls = 0;
        while calls == 0 || (calls < MOST_CALLS / count && !stop.load(Relaxed)) {
            latest.store(index, Relaxed);
            operation(index);
            calls += 1;
            if latest.load(Relaxed) != index {
                overlaps.fetch_add(1, Relaxed);
            }
        }
        calls
    };
    let mut calls = silenced(|| together(count + 1, |index| if index == count { interrupt() } else { call(index) }));
    calls.pop();
    calls
}
