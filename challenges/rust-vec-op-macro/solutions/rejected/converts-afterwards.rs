#[macro_export]
macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let original = $vector;
        let numbers: Vec<$t> = original.iter().map(|&number| number as $t).collect();
        match $operation {
            "sum" => numbers.iter().sum::<$t>(),
            "product" => original.into_iter().reduce(|a, b| a * b).map_or(1 as $t, |product| product as $t),
            "average" if numbers.is_empty() => 0 as $t,
            "average" => numbers.iter().sum::<$t>() / numbers.len() as $t,
            other => panic!("unknown operation: {other}"),
        }
    }};
}
