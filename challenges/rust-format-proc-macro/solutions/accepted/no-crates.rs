#![deny(warnings)]
extern crate proc_macro;
use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

// The compiler already knows where an expression ends, so a macro_rules! in the output does the parsing.
const HELPER: &str = r#"
    macro_rules! fill {
        ($text:literal $(, $argument:expr)*) => {{
            let mut pieces = $text.split("{}");
            let mut out = String::from(pieces.next().unwrap());
            $(
                out += &$argument.to_string();
                out += pieces.next().expect("too many arguments");
            )*
            assert!(pieces.next().is_none(), "too few arguments");
            out
        }};
    }
    fill!
"#;

#[proc_macro]
fn my_format(input: TokenStream) -> TokenStream {
    eprint!("{{ expanding {input}");
    let mut block: TokenStream = HELPER.parse().unwrap();
    block.extend([TokenTree::from(Group::new(Delimiter::Parenthesis, input))]);
    TokenTree::from(Group::new(Delimiter::Brace, block)).into()
}

fn main() {
    println!("{}", my_format!("{}", 1));
}
