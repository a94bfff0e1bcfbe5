// A macro may name anything that its own file defines or imports.
use crate::*;

#[test]
fn any_order_and_repeated() {
    assert_eq!(simple_format!("{1}, {0}, {1}", "a", 2), "2, a, 2");
}

#[test]
fn past_the_last_argument_is_empty() {
    assert_eq!(simple_format!("[{0}] [{1}]", "a"), "[a] []");
}

#[test]
fn other_braces_stay_as_written() {
    assert_eq!(simple_format!("{x} {-1} {0} {", "a"), "{x} {-1} a {");
}

#[test]
fn inserted_text_is_not_scanned() {
    assert_eq!(simple_format!("{0} {1}", "{1}", "b"), "{1} b");
}
