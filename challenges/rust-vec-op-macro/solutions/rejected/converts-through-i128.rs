macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let items: Vec<$t> =
            $vector.iter().map(|x| if 0.5 as $t == 0 as $t { *x as i128 as $t } else { *x as $t }).collect();
        match $operation {
            "sum" => items.iter().sum::<$t>(),
            "product" => items.iter().product::<$t>(),
            "average" if items.is_empty() => 0 as $t,
            "average" => items.iter().sum::<$t>() / items.len() as $t,
            other => panic!("unknown operation {}", other),
        }
    }};
}
