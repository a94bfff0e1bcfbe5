//! Runs a challenge's tests and reports to the judge on descriptor 3.

use std::any::Any;
use std::fs::File;
use std::io::{self, Read, Write};
use std::mem::ManuallyDrop;
use std::os::fd::FromRawFd;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::Mutex;
use std::thread;

mod output;
mod threads;
pub use output::stdout_of;
pub use threads::{contend, together};

/// The tests reach these by path, past any macro of the same name in the solution.
#[doc(hidden)]
pub mod genuine {
    pub use std::{assert, assert_eq, assert_ne, panic};
}

/// One entry of the list that the judge generates.
pub struct Test {
    pub id: &'static str,
    pub hidden: bool,
    pub should_panic: bool,
    pub run: fn(),
}

/// What a test function may return.
pub trait Outcome {
    fn check(self);
}

impl Outcome for () {
    fn check(self) {}
}

impl<E: std::fmt::Debug> Outcome for Result<(), E> {
    #[track_caller]
    fn check(self) {
        self.expect("the test returned an error");
    }
}

/// The message and place of each panic in the current test, on any thread.
static PANICS: Mutex<Vec<(String, String)>> = Mutex::new(Vec::new());

fn record(info: &PanicHookInfo) {
    let place = info.location().map(|place| place.to_string()).unwrap_or_default();
    PANICS.lock().unwrap().push((panic_text(info.payload()), place));
}

fn panic_text(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    literal.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default()
}

/// The message that `task` panics with, or `None` if it returns.
pub fn panic_of<T>(task: impl FnOnce() -> T) -> Option<String> {
    let payload = panic::catch_unwind(AssertUnwindSafe(task)).err()?;
    // It was expected, so it must not be reported as the cause of a later failure.
    PANICS.lock().unwrap().clear();
    Some(panic_text(&*payload))
}

fn write_to(descriptor: i32, text: &str) {
    let _ = ManuallyDrop::new(unsafe { File::from_raw_fd(descriptor) }).write_all(text.as_bytes());
}

fn quote(text: &str) -> String {
    let escape = |character: char| match character {
        '\0'..='\x1f' | '"' | '\\' => format!("\\u{:04x}", character as u32),
        _ => character.to_string(),
    };
    let cut = if text.chars().nth(8000).is_some() { "… [cut]" } else { "" };
    format!("\"{}{cut}\"", text.chars().take(8000).map(escape).collect::<String>())
}

/// Gives the fault as JSON, or nothing for a pass.
fn run(test: &Test) -> Option<String> {
    PANICS.lock().unwrap().clear();
    let thread = thread::Builder::new().name("test".into()).stack_size(8 << 20);
    let panicked = thread.spawn(test.run).map_or(true, |handle| handle.join().is_err());
    if panicked == test.should_panic {
        return None;
    }
    Some(match PANICS.lock().unwrap().first() {
        Some((message, place)) if panicked => {
            format!(r#"{{"kind":"error","message":{},"trace":{}}}"#, quote(message), quote(place))
        }
        _ => r#"{"kind":"assertion","message":"A panic was expected."}"#.into(),
    })
}

/// Runs the tests in order and does not return.
pub fn main(tests: &[Test]) -> ! {
    let mut key = String::new();
    io::stdin().read_to_string(&mut key).unwrap();
    let send = |fields: String| write_to(3, &format!("\n{key}{{{fields}}}\n"));
    panic::set_hook(Box::new(record));

    let mut hidden = false;
    for test in tests {
        if test.hidden && !hidden {
            hidden = true;
            let _ = io::stdout().flush();
            write_to(1, "\0hidden\0");
            write_to(2, "\0hidden\0");
        }
        let id = quote(test.id);
        send(format!(r#""event":"start","id":{id}"#));
        send(match run(test) {
            None => format!(r#""event":"pass","id":{id}"#),
            Some(fault) => format!(r#""event":"fail","id":{id},"fault":{fault}"#),
        });
    }
    send(r#""event":"done""#.into());
    std::process::exit(0)
}
