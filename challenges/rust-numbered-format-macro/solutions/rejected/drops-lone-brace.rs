pub fn fill(text: &str, arguments: &[String]) -> String {
    let mut pieces = text.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        match piece.split_once('}').map(|(digits, rest)| (digits.parse::<usize>(), rest)) {
            Some((Ok(index), rest)) => {
                filled += arguments.get(index).map_or("", String::as_str);
                filled += rest;
            }
            None => filled += piece,
            _ => filled += &format!("{{{piece}"),
        }
    }
    filled
}

#[macro_export]
macro_rules! simple_format {
    ($text:literal $(, $argument:expr)*) => {
        $crate::fill($text, &[$($argument.to_string()),*])
    };
}
