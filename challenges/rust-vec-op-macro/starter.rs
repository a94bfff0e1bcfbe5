macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let result: $t = todo!();
        result
    }};
}
