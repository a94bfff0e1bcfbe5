use std::ops::Add;
fn total<T: Add<Output = T> + Default + Copy>(v: &[T]) -> T {
    v.iter().fold(T::default(), |a, b| a + *b)
}
#[macro_export]
macro_rules! apply_vec_op {
    ($vector:expr, $operation:literal, $t:ty) => {{
        let items: Vec<$t> = $vector.iter().map(|x| *x as $t).collect();
        match $operation {
            "sum" => total(&items),
            "product" => items.iter().product::<$t>(),
            "average" if items.is_empty() => 0 as $t,
            "average" => $crate::total(&items) / items.len() as $t,
            other => panic!("unknown operation {}", other),
        }
    }};
}
