fn render(text: &str, args: &[String]) -> String {
    let mut out = String::new();
    let mut rest = text;
    while let Some(open) = rest.find('{') {
        out += &rest[..open];
        rest = &rest[open + 1..];
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        if digits > 0 && (rest[digits..].starts_with('}') || digits == rest.len()) {
            let index: usize = rest[..digits].parse().unwrap_or(usize::MAX);
            out += args.get(index).map_or("", String::as_str);
            rest = rest.get(digits + 1..).unwrap_or("");
        } else {
            out.push('{');
        }
    }
    out + rest
}

macro_rules! simple_format {
    ($text:literal $(, $arg:expr)*) => { render($text, &[$($arg.to_string()),*]) };
}
