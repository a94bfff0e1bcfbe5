macro_rules! my_println {
    ($text:literal) => {
        println!("{}", stringify!($text).trim_matches('"'))
    };
    ($text:literal $(, $arg:expr)*) => {{
        let args: Vec<String> = vec![$($arg.to_string()),*];
        let mut out = String::new();
        for (i, piece) in $text.split("{}").enumerate() {
            if i > 0 { out += &args[i - 1]; }
            out += piece;
        }
        println!("{}", out);
    }};
}
