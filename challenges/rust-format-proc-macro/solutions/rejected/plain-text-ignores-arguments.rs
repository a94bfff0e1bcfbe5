use proc_macro::TokenStream;
use quote::quote;
use syn::{parse::Parser, punctuated::Punctuated, Expr, Token};

#[proc_macro]
pub fn my_format(input: TokenStream) -> TokenStream {
    let all = Punctuated::<Expr, Token![,]>::parse_terminated.parse(input).unwrap();
    let first = &all[0];
    let text = syn::parse2::<syn::LitStr>(quote!(#first)).unwrap().value();
    let args: Vec<_> = all.iter().skip(1).collect();
    let pieces: Vec<_> = text.split("{}").collect();
    if pieces.len() == 1 {
        return quote!(String::from(#text)).into();
    }
    assert!(pieces.len() == args.len() + 1);
    let (head, tail) = (pieces[0], &pieces[1..]);
    quote!([String::from(#head) #(, (#args).to_string(), String::from(#tail))*].concat()).into()
}
