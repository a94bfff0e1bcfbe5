/// The call is a String expression, with arguments or without, and can be used as one.
#[test]
fn is_a_string_expression() {
    let results: [String; 2] = [my_format!(""), my_format!("{}", 1)];
    assert_eq!(results, ["", "1"]);
    assert_eq!(my_format!("a{}c", 1).len(), 3);
}

/// Placeholders may start the text, end it and touch each other.
#[test]
fn placeholders_side_by_side() {
    assert_eq!(my_format!("{}{}{}", 1, "", 3), "13");
}

/// A long list of arguments is filled in, in order.
#[test]
fn many_arguments() {
    assert_eq!(my_format!("{}{}{}{}{}{}{}{}{}{}{}{}{}", 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm'), "abcdefghijklm");
}

/// Arguments of mixed types are shown through Display, even if that is all they have.
#[test]
fn any_display_type() {
    struct OnlyDisplay(i32);
    impl std::fmt::Display for OnlyDisplay {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            write!(out, "<{}>", self.0)
        }
    }
    assert_eq!(my_format!("{} {} {} {}", OnlyDisplay(4), 2.0f64, true, String::from("s")), "<4> 2 true s");
}

/// An argument may be a sum, a negative number, a cast, a comparison or an if.
#[test]
fn operators_in_arguments() {
    assert_eq!(my_format!("{} {} {} {} {} {}", 1 + 2, -4, 7.9 as i32, 1 < 2, 3 > 4, if true { "y" } else { "n" }), "3 -4 7 true false y");
}

/// Commas inside brackets, strings and characters do not end an argument.
#[test]
fn commas_inside_arguments() {
    assert_eq!(my_format!("{}, {}, {}, {}", [1, 2][1], "a, b", ',', vec![1, 2, 3].len()), "2, a, b, ,, 3");
}

/// A comma between type arguments, as in f::<A, B>(), does not end an argument.
#[test]
fn commas_between_type_arguments() {
    assert_eq!(my_format!("{} {}", Result::<i32, bool>::Ok(5).unwrap(), 6), "5 6");
}

/// The caller's variables are not hidden by variables that the macro makes.
#[test]
fn variables_of_any_name() {
    let (result, output, out, s, string, text, buf, buffer, args, arg, parts, res) = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    let filled = my_format!("{} {} {} {} {} {} {} {} {} {} {} {}", result, output, out, s, string, text, buf, buffer, args, arg, parts, res);
    assert_eq!(filled, "1 2 3 4 5 6 7 8 9 10 11 12");
}

/// Each argument expression runs exactly once.
#[test]
fn arguments_are_evaluated_once() {
    let calls = std::cell::Cell::new(0);
    let count = |text: &'static str| {
        calls.set(calls.get() + 1);
        text
    };
    assert_eq!(my_format!("{} {}", count("a"), count("b")), "a b");
    assert_eq!(calls.get(), 2);
}

/// Braces inside an argument are not placeholders.
#[test]
fn braces_in_an_argument_stay() {
    assert_eq!(my_format!("{} {}{} {}", "{}", "{", "}", 1), "{} {} 1");
}

/// Backslashes, tabs, hexadecimal and Unicode escapes mean what they do in any literal.
#[test]
fn every_kind_of_escape() {
    assert_eq!(my_format!("\\n\t\r\0\'\x41\u{e9}{}\\", 1), "\\n\t\r\0'Aé1\\");
    assert_eq!(my_format!("\"quoted\""), "\"quoted\"");
}

/// Accents, emoji and spaces come through, in the literal and in arguments.
#[test]
fn text_beyond_ascii() {
    assert_eq!(my_format!(" é{}→  {}🦀 ", "ñ", 'ß'), " éñ→  ß🦀 ");
}

/// A placeholder with no arguments at all fails to compile, or panics.
#[test]
#[should_panic_or_not_compile]
fn a_placeholder_without_arguments() {
    let _ = my_format!("{}");
}

/// An argument with no placeholder at all fails to compile, or panics.
#[test]
#[should_panic_or_not_compile]
fn an_argument_without_placeholders() {
    let _ = my_format!("plain", 1);
}
