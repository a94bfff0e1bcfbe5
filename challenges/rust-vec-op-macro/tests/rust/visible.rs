// A macro may name anything that its own file defines or imports.
use crate::*;

#[test]
fn adds_the_elements() {
    assert_eq!(apply_vec_op!(vec![1, 2, 3, 4], "sum", i32), 10);
}

#[test]
fn averages_in_the_type_asked_for() {
    assert_eq!(apply_vec_op!(vec![1, 2, 3, 4], "average", f64), 2.5);
    assert_eq!(apply_vec_op!(vec![1, 2, 3, 4], "average", i32), 2);
}

#[test]
fn converts_before_combining() {
    assert_eq!(apply_vec_op!(vec![100_000i32, 100_000], "product", i64), 10_000_000_000);
}

#[test]
fn the_average_of_nothing_is_zero() {
    assert_eq!(apply_vec_op!(Vec::<i32>::new(), "average", i32), 0);
}

#[test]
fn an_unknown_operation_panics() {
    let message = whetstone::panic_of(|| -> i32 { apply_vec_op!(vec![1, 2], "median", i32) });
    assert!(message.is_some_and(|text| text.contains("median")), "a panic that names the operation was expected");
}
