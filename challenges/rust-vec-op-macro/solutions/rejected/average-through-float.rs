#[macro_export]
macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let numbers: Vec<$t> = $vector.into_iter().map(|number| number as $t).collect();
        match $operation {
            "sum" => numbers.iter().sum::<$t>(),
            "product" => numbers.iter().product::<$t>(),
            "average" if numbers.is_empty() => 0 as $t,
            "average" => (numbers.iter().sum::<$t>() as f64 / numbers.len() as f64) as $t,
            other => panic!("unknown operation: {other}"),
        }
    }};
}
