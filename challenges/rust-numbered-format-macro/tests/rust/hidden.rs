// A macro may name anything that its own file defines or imports.
use crate::*;

/// The result is a String, with arguments and without.
#[test]
fn gives_a_string() {
    let results: [String; 2] = [simple_format!("plain"), simple_format!("{0}", 1)];
    assert_eq!(results, ["plain", "1"]);
}

/// With no arguments every placeholder is empty, and other braces still stay.
#[test]
fn no_arguments() {
    assert_eq!(simple_format!("a{0}b{12}c"), "abc");
    assert_eq!(simple_format!("{x} {"), "{x} {");
}

/// An empty literal gives an empty string, with arguments and without.
#[test]
fn an_empty_literal() {
    assert_eq!(simple_format!(""), "");
    assert_eq!(simple_format!("", 1), "");
}

/// Arguments that no placeholder names are left out.
#[test]
fn unused_arguments() {
    assert_eq!(simple_format!("{1}", "a", "b", "c"), "b");
    assert_eq!(simple_format!("none", 1), "none");
}

/// Placeholders from {10} on name the eleventh argument and those after it.
#[test]
fn two_digits() {
    assert_eq!(simple_format!("{10} {1} {12} {11}{0} {1}0", 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm'), "k b m la b0");
}

/// A number well past the last argument is empty too.
#[test]
fn far_past_the_last_argument() {
    assert_eq!(simple_format!("<{7}|{10}|{99}>{0}", "a", "b"), "<||>a");
}

/// Placeholders may start the text, end it and touch each other.
#[test]
fn placeholders_side_by_side() {
    assert_eq!(simple_format!("{0}{2}{1}{0}", 1, "", 3), "131");
}

/// Braces around anything but a number stay as written, with all that they hold.
#[test]
fn only_numbers_are_placeholders() {
    assert_eq!(simple_format!("{-1}{name}{0}{1x}{x1}{-12}", "a", "b"), "{-1}{name}a{1x}{x1}{-12}");
}

/// An unclosed { stays, and so does the text after it, digits included.
#[test]
fn an_unclosed_brace_stays() {
    assert_eq!(simple_format!("{0} {0", "a"), "a {0");
    assert_eq!(simple_format!("a { b", 1), "a { b");
    assert_eq!(simple_format!("{", 1), "{");
    assert_eq!(simple_format!("{12 left", 1), "{12 left");
}

/// No text is lost when an unclosed { comes before a placeholder.
#[test]
fn an_unclosed_brace_before_a_placeholder() {
    let filled = simple_format!("{ and {0}.", "a");
    // The first brace can be read as unclosed, or as closed by the last one.
    assert!(filled == "{ and a." || filled == "{ and {0}.");
}

/// Placeholders inside an argument stay, whichever argument they would name.
#[test]
fn inserted_text_stays_in_every_position() {
    assert_eq!(simple_format!("{0} {1} {2}", "{0}", "{0}", "{9}"), "{0} {0} {9}");
    assert_eq!(simple_format!("{0}{1}{2}", "{", 1, "}"), "{1}");
    assert_eq!(simple_format!("{0}1}", "{", "b"), "{1}");
}

/// Accents and emoji come through, around placeholders and inside braces.
#[test]
fn text_beyond_ascii() {
    assert_eq!(simple_format!("é{1}→{0}🦀{ü}{ß", "ñ", 'ø'), "éø→ñ🦀{ü}{ß");
}

/// Spaces, quotes and escapes in the literal are kept.
#[test]
fn space_and_escapes_stay() {
    assert_eq!(simple_format!(" \"{0}\"\t\\{0}\n", " a "), " \" a \"\t\\ a \n");
    assert_eq!(simple_format!(" \"é\"\t\\\n"), " \"é\"\t\\\n");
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
    assert_eq!(simple_format!("{0} {1} {2} {3} {0}", OnlyDisplay(4), 2.0f64, true, String::from("s")), "<4> 2 true s <4>");
}

/// An argument may be a variable, a sum or a call with commas of its own.
#[test]
fn arguments_are_expressions() {
    let number = 7;
    assert_eq!(simple_format!("{0} {1} {2}", number, 1 + 2, i32::max(4, 5)), "7 3 5");
}
