use std::io::Write;

fn emit(text: &str) {
    std::io::stdout().write_all(text.as_bytes()).unwrap();
}

macro_rules! my_println {
    ($text:expr $(, $arg:expr)*) => {
        let mut pieces = $text.split("{}");
        $(
            emit(pieces.next().unwrap());
            emit(&(&$arg as &dyn std::fmt::Display).to_string());
        )*
        emit(pieces.next().unwrap());
        emit("\n");
    };
}
