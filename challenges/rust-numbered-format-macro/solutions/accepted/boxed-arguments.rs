macro_rules! simple_format {
    ($text:expr $(, $arg:expr)*) => {{
        let args: Vec<Box<dyn std::fmt::Display>> = vec![$(Box::new($arg)),*];
        let mut pieces = $text.split('{');
        let mut out = String::from(pieces.next().unwrap());
        for piece in pieces {
            match piece.split_once('}').and_then(|(n, rest)| Some((n.parse::<usize>().ok()?, rest))) {
                Some((n, rest)) => out.extend(args.get(n).map(|arg| arg.to_string()).into_iter().chain([rest.into()])),
                None => out.extend(["{", piece]),
            }
        }
        out
    }};
}
