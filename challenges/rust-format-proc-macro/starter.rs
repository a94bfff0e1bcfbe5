use proc_macro::TokenStream;

#[proc_macro]
pub fn my_format(input: TokenStream) -> TokenStream {
    "String::new()".parse().unwrap()
}
