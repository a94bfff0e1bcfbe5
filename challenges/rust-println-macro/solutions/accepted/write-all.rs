use std::fmt::Display;
use std::io::{self, Write};

fn emit(text: &str, arguments: &[&dyn Display]) -> io::Result<()> {
    match (text.split_once("{}"), arguments) {
        (Some((before, after)), [first, rest @ ..]) => {
            write!(io::stdout(), "{before}{first}")?;
            emit(after, rest)
        }
        _ => io::stdout().write_all(&[text.as_bytes(), b"\n"].concat()),
    }
}

macro_rules! my_println {
    ($text:expr $(, $argument:expr)*) => {
        eprintln!("printing {:?}", $text);
        emit($text, &[$(&$argument),*]).unwrap();
    };
}

fn main() {
    my_println!("{} works", "it");
}
