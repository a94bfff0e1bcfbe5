use crate::total;

/// An empty list gives 0.
#[test]
fn no_numbers() {
    assert_eq!(total(&[]), 0);
}
