// A macro may name anything that its own file defines or imports.
use crate::*;

#[test]
fn prints_plain_text() {
    let printed = whetstone::stdout_of(|| {
        my_println!("Hello");
    });
    assert_eq!(printed, "Hello\n");
}

#[test]
fn fills_each_placeholder() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{} is {} years old", "Rex", 3);
    });
    assert_eq!(printed, "Rex is 3 years old\n");
}

#[test]
fn braces_in_an_argument_stay() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{} and {}", "{}", "more");
    });
    assert_eq!(printed, "{} and more\n");
}
