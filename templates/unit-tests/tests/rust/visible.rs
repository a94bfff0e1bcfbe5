use crate::total;

#[test]
fn three_numbers() {
    assert_eq!(total(&[1, 2, 3]), 6);
}
