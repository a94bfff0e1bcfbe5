#![allow(unused)]
use std::fmt::{Display, Write};

macro_rules! simple_format {
    ($text:expr $(, $argument:expr)*) => {{
        let arguments: Vec<Box<dyn Display>> = vec![$(Box::new($argument)),*];
        let (mut out, mut open) = (String::new(), None::<usize>);
        for character in $text.chars() {
            match (character, open.map(|at| (at, out[at + 1..].parse::<usize>()))) {
                ('}', Some((at, Ok(index)))) => {
                    out.truncate(at);
                    if let Some(argument) = arguments.get(index) {
                        write!(out, "{argument}").unwrap();
                    }
                    open = None;
                }
                ('{', _) => {
                    open = Some(out.len());
                    out.push('{');
                }
                _ => out.push(character),
            }
        }
        out
    }};
}

#[cfg(test)]
mod tests {
    #[test]
    fn swaps() {
        assert_eq!(simple_format!("{1}{0}", 1, 2), "21");
    }
}
