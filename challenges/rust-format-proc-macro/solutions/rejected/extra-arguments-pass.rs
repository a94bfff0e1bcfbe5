use proc_macro::TokenStream;
use quote::quote;
use syn::{parse_macro_input, punctuated::Punctuated, Expr, Token};

#[proc_macro]
pub fn my_format(input: TokenStream) -> TokenStream {
    let mut arguments = parse_macro_input!(input with Punctuated::<Expr, Token![,]>::parse_terminated).into_iter();
    let literal = arguments.next();
    let literal: syn::LitStr = syn::parse_quote!(#literal);
    let text = literal.value();
    let pieces: Vec<&str> = text.split("{}").collect();
    let (last, pieces) = pieces.split_last().unwrap();
    if pieces.len() > arguments.len() {
        return syn::Error::new(literal.span(), "each {} needs one argument").to_compile_error().into();
    }
    quote!([#(String::from(#pieces), (#arguments).to_string(),)* String::from(#last)].concat()).into()
}
