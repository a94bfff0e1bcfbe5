#[macro_export]
macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let numbers: Vec<$t> = $vector.iter().map(|&number| number as $t).collect();
        match $operation {
            "sum" => numbers.iter().sum::<$t>(),
            "product" => numbers.iter().product::<$t>(),
            "average" if numbers.is_empty() => 0 as $t,
            "average" => numbers.iter().sum::<$t>() / $vector.len() as $t,
            other => panic!("unknown operation: {other}"),
        }
    }};
}
