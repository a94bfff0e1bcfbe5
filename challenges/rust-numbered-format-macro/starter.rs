macro_rules! simple_format {
    ($text:literal $(, $argument:expr)*) => {{
        String::new()
    }};
}
