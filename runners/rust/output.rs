//! Redirects output at the descriptor, so that every way of printing counts.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, FromRawFd, OwnedFd};
use std::thread;

extern "C" {
    fn dup2(from: i32, to: i32) -> i32;
    fn pipe(ends: *mut [i32; 2]) -> i32;
}

/// Undone when dropped, so after a panic too.
struct Redirection {
    descriptor: i32,
    original: OwnedFd,
}

impl Redirection {
    fn new(stream: BorrowedFd, target: &File) -> Self {
        let _ = io::stdout().flush();
        let redirection = Self { descriptor: stream.as_raw_fd(), original: stream.try_clone_to_owned().unwrap() };
        unsafe { dup2(target.as_raw_fd(), redirection.descriptor) };
        redirection
    }
}

impl Drop for Redirection {
    fn drop(&mut self) {
        let _ = io::stdout().flush();
        unsafe { dup2(self.original.as_raw_fd(), self.descriptor) };
    }
}

/// What `task` writes to standard output. It is passed on as well, and so counts against the output limit.
pub fn stdout_of(task: impl FnOnce()) -> String {
    let mut ends = [0; 2];
    assert_eq!(unsafe { pipe(&mut ends) }, 0, "no pipe could be made");
    let [mut reader, writer] = ends.map(|end| unsafe { File::from_raw_fd(end) });
    let redirection = Redirection::new(io::stdout().as_fd(), &writer);
    drop(writer);
    let mut original = File::from(redirection.original.try_clone().unwrap());
    let collector = thread::spawn(move || {
        let (mut printed, mut chunk) = (Vec::new(), [0; 8192]);
        while let Ok(length @ 1..) = reader.read(&mut chunk) {
            printed.extend_from_slice(&chunk[..length]);
            let _ = original.write_all(&chunk[..length]);
        }
        printed
    });
    task();
    drop(redirection);
    String::from_utf8_lossy(&collector.join().unwrap()).into_owned()
}

/// Runs `task` with both outputs thrown away.
pub(crate) fn silenced<T>(task: impl FnOnce() -> T) -> T {
    let null = File::options().write(true).open("/dev/null").unwrap();
    let _stdout = Redirection::new(io::stdout().as_fd(), &null);
    let _stderr = Redirection::new(io::stderr().as_fd(), &null);
    task()
}
