#[macro_export]
macro_rules! my_println {
    ($text:literal $(, $argument:expr)*) => {{
        let arguments: Vec<String> = vec![$($argument.to_string()),*];
        let mut line = String::new();
        for (index, piece) in $text.split("{}").enumerate() {
            line += piece;
            line += arguments.get(index).map_or("", String::as_str);
        }
        eprintln!("{line}");
    }};
}
