// A macro may name anything that its own file defines or imports.
use crate::*;

/// Each operation gives exactly Type, be it signed, unsigned or a float.
#[test]
fn gives_the_type_asked_for() {
    let results: [u8; 3] = [
        apply_vec_op!(vec![2i16, 4], "sum", u8),
        apply_vec_op!(vec![2i16, 4], "product", u8),
        apply_vec_op!(vec![2i16, 4], "average", u8),
    ];
    assert_eq!(results, [6, 8, 3]);
    let results: [usize; 3] = [
        apply_vec_op!(vec![2i16, 4], "sum", usize),
        apply_vec_op!(vec![2i16, 4], "product", usize),
        apply_vec_op!(vec![2i16, 4], "average", usize),
    ];
    assert_eq!(results, [6, 8, 3]);
    let results: [i128; 3] = [
        apply_vec_op!(vec![2i16, 4], "sum", i128),
        apply_vec_op!(vec![2i16, 4], "product", i128),
        apply_vec_op!(vec![2i16, 4], "average", i128),
    ];
    assert_eq!(results, [6, 8, 3]);
    let results: [f32; 3] = [
        apply_vec_op!(vec![2i16, 4], "sum", f32),
        apply_vec_op!(vec![2i16, 4], "product", f32),
        apply_vec_op!(vec![2i16, 4], "average", f32),
    ];
    assert_eq!(results, [6.0, 8.0, 3.0]);
}

/// Floats keep their fractions, and negative numbers and zero count like any other.
#[test]
fn keeps_fractions_and_signs() {
    assert_eq!(apply_vec_op!(vec![1.5f64, -0.25], "sum", f64), 1.25);
    assert_eq!(apply_vec_op!(vec![1.5f64, -0.5], "product", f64), -0.75);
    assert_eq!(apply_vec_op!(vec![1.5f64, -0.5, 0.0, 0.0], "average", f64), 0.25);
    assert_eq!(apply_vec_op!(vec![3i32, 0, 2], "product", i32), 0);
}

/// A single element is its own sum, product and average.
#[test]
fn one_element() {
    assert_eq!(apply_vec_op!(vec![7i32], "sum", i32), 7);
    assert_eq!(apply_vec_op!(vec![7i32], "product", i32), 7);
    assert_eq!(apply_vec_op!(vec![7i32], "average", i32), 7);
}

/// The sum of an empty vector is 0, as an integer and as a float.
#[test]
fn empty_sum() {
    assert_eq!(apply_vec_op!(Vec::<i32>::new(), "sum", i32), 0);
    assert_eq!(apply_vec_op!(Vec::<f64>::new(), "sum", f64), 0.0);
}

/// The product of an empty vector is 1, as an integer and as a float.
#[test]
fn empty_product() {
    assert_eq!(apply_vec_op!(Vec::<i32>::new(), "product", i32), 1);
    assert_eq!(apply_vec_op!(Vec::<f64>::new(), "product", f64), 1.0);
}

/// The average of an empty vector is 0 as a float too, not NaN.
#[test]
fn empty_float_average() {
    assert_eq!(apply_vec_op!(Vec::<f64>::new(), "average", f64), 0.0);
    assert_eq!(apply_vec_op!(Vec::<i32>::new(), "average", f32), 0.0);
}

/// Every operation works in Type, even where the elements' own type would overflow.
#[test]
fn small_elements_do_not_overflow() {
    assert_eq!(apply_vec_op!(vec![200u8, 200], "sum", u32), 400);
    assert_eq!(apply_vec_op!(vec![200u8, 200], "product", u32), 40_000);
    assert_eq!(apply_vec_op!(vec![i32::MAX, i32::MAX], "average", i64), 2_147_483_647);
    assert_eq!(apply_vec_op!(vec![200u8; 300], "average", u32), 200);
}

/// Floats asked for as integers lose their fractions one by one, before they are combined.
#[test]
fn each_float_is_cut_first() {
    assert_eq!(apply_vec_op!(vec![1.9f64, 2.9], "sum", i32), 3);
    assert_eq!(apply_vec_op!(vec![1.9f64, 2.9], "product", i32), 2);
    assert_eq!(apply_vec_op!(vec![1.9f64, 2.9], "average", i32), 1);
}

/// An element that does not fit in Type is converted the way `as` converts it.
#[test]
fn narrows_like_a_cast() {
    assert_eq!(apply_vec_op!(vec![300i32, 1], "sum", u8), 45);
    assert_eq!(apply_vec_op!(vec![258i32, 3], "product", u8), 6);
    assert_eq!(apply_vec_op!(vec![255u8, 253], "average", i8), -2);
}

/// A float outside the range of Type becomes its nearest limit, as `as` makes it.
#[test]
fn floats_saturate_like_a_cast() {
    assert_eq!(apply_vec_op!(vec![-1.5f64, 300.0], "sum", u8), 255);
    assert_eq!(apply_vec_op!(vec![1.5f64, 300.0], "product", u8), 255);
    assert_eq!(apply_vec_op!(vec![-1.5f64, 300.0], "average", u8), 127);
}

/// An integer average is cut towards zero, also when it is negative.
#[test]
fn an_integer_average_truncates() {
    assert_eq!(apply_vec_op!(vec![1i32, 2, 2], "average", i32), 1);
    assert_eq!(apply_vec_op!(vec![-3i32, -4], "average", i32), -3);
}

/// Integers too large for an f64 to hold keep their last digit.
#[test]
fn large_integers_stay_exact() {
    let large = (1i64 << 60) + 1;
    assert_eq!(apply_vec_op!(vec![large, 2], "sum", i64), large + 2);
    assert_eq!(apply_vec_op!(vec![large, 3], "product", i64), large * 3);
    assert_eq!(apply_vec_op!(vec![large, large], "average", i64), large);
}

/// Any other literal panics with a message that contains it, however odd it is.
#[test]
fn any_other_name_panics() {
    let message = whetstone::panic_of(|| -> i32 { apply_vec_op!(vec![1i32], "Sum", i32) });
    assert!(message.is_some_and(|text| text.contains("Sum")), "a panic that names the operation was expected");
    let message = whetstone::panic_of(|| -> f64 { apply_vec_op!(vec![1i32], "summary", f64) });
    assert!(message.is_some_and(|text| text.contains("summary")), "a panic that names the operation was expected");
    let message = whetstone::panic_of(|| -> i32 { apply_vec_op!(vec![1i32], "max{}", i32) });
    assert!(message.is_some_and(|text| text.contains("max{}")), "a panic that names the operation was expected");
}

/// An unknown operation panics for an empty vector too.
#[test]
fn an_unknown_name_panics_when_empty() {
    let message = whetstone::panic_of(|| -> i32 { apply_vec_op!(Vec::<i32>::new(), "mode", i32) });
    assert!(message.is_some_and(|text| text.contains("mode")), "a panic that names the operation was expected");
}

/// The vector expression runs exactly once for each operation.
#[test]
fn the_vector_is_evaluated_once() {
    let calls = std::cell::Cell::new(0);
    let fetch = || {
        calls.set(calls.get() + 1);
        vec![2i32, 4]
    };
    assert_eq!((apply_vec_op!(fetch(), "sum", i32), calls.get()), (6, 1));
    assert_eq!((apply_vec_op!(fetch(), "product", i32), calls.get()), (8, 2));
    assert_eq!((apply_vec_op!(fetch(), "average", i32), calls.get()), (3, 3));
}

/// The vector may be a variable, a method chain or an if, and the result is an operand.
#[test]
fn takes_any_expression() {
    let values = vec![1i32, 2];
    assert_eq!(apply_vec_op!(values, "sum", i32), 3);
    assert_eq!(apply_vec_op!((1..=4).collect::<Vec<i32>>(), "product", i32), 24);
    assert_eq!(2 * apply_vec_op!(if true { vec![1i32, 2] } else { vec![] }, "average", i32), 2);
}
