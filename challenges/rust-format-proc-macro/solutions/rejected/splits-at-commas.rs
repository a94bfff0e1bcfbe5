use proc_macro::TokenStream;

#[proc_macro]
pub fn my_format(input: TokenStream) -> TokenStream {
    let input = input.to_string();
    let mut parts = input.split(',');
    let text = parts.next().unwrap();
    let arguments: String = parts.map(|argument| format!(", ({argument}).to_string()")).collect();
    format!("format!({text}{arguments})").parse().unwrap()
}
