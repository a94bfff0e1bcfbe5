pub fn fill(text: &str, arguments: &[String]) -> String {
    let mut filled = text.to_string();
    for index in 0..100 {
        filled = filled.replace(&format!("{{{index}}}"), arguments.get(index).map_or("", String::as_str));
    }
    filled
}

#[macro_export]
macro_rules! simple_format {
    ($text:literal $(, $argument:expr)*) => {
        $crate::fill($text, &[$($argument.to_string()),*])
    };
}
