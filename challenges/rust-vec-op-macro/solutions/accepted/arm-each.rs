use std::ops::{Add, Mul};

fn unknown(operation: &str) -> ! {
    panic!("there is no operation called {operation}")
}

macro_rules! fold {
    ($vector:expr, $t:ty, $start:literal, $combine:path) => {{
        let (mut total, mut count) = ($start as $t, 0usize);
        for number in $vector {
            total = $combine(total, number as $t);
            count += 1;
        }
        (total, count)
    }};
}

macro_rules! apply_vec_op {
    ($vector:expr, "sum", $t:ty) => {
        fold!($vector, $t, 0, Add::add).0
    };
    ($vector:expr, "product", $t:ty) => {
        fold!($vector, $t, 1, Mul::mul).0
    };
    ($vector:expr, "average", $t:ty) => {{
        let (total, count) = fold!($vector, $t, 0, Add::add);
        total / count.max(1) as $t
    }};
    ($vector:expr, $other:literal, $t:ty) => {
        unknown($other)
    };
}

fn main() {
    println!("{}", apply_vec_op!(vec![1, 2], "sum", u8));
}
