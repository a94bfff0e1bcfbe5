macro_rules! my_println {
    ($text:literal $(, $argument:expr)*) => {{
        // Write the line here.
    }};
}
