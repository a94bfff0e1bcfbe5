#[macro_export]
macro_rules! my_println {
    ($text:literal $(, $argument:expr)*) => {{
        let arguments: Vec<String> = vec![$($argument.to_string()),*];
        let mut line = $text.to_string();
        for argument in arguments {
            line = line.replacen("{}", &argument, 1);
        }
        println!("{line}");
    }};
}
