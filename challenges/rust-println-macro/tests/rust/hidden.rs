// A macro may name anything that its own file defines or imports.
use crate::*;

/// An empty literal prints only the newline.
#[test]
fn an_empty_literal() {
    let printed = whetstone::stdout_of(|| {
        my_println!("");
    });
    assert_eq!(printed, "\n");
}

/// Placeholders may start the text, end it and touch each other.
#[test]
fn placeholders_side_by_side() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{}", 1);
    });
    assert_eq!(printed, "1\n");
    let printed = whetstone::stdout_of(|| {
        my_println!("{}{}{}", 1, "", 3);
    });
    assert_eq!(printed, "13\n");
}

/// Any number of arguments from two to twelve is filled in, in order.
#[test]
fn every_count_of_arguments() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{}{}", 1, 2);
        my_println!("{}{}{}", 1, 2, 3);
        my_println!("{}{}{}{}", 1, 2, 3, 4);
        my_println!("{}{}{}{}{}", 1, 2, 3, 4, 5);
        my_println!("{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6);
        my_println!("{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7);
        my_println!("{}{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7, 8);
        my_println!("{}{}{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7, 8, 9);
        my_println!("{}{}{}{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        my_println!("{}{}{}{}{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
        my_println!("{}{}{}{}{}{}{}{}{}{}{}{}", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    });
    let line = |count: i32| (1..=count).map(|number| number.to_string()).collect::<String>() + "\n";
    assert_eq!(printed, (2..=12).map(line).collect::<String>());
}

/// Numbers, characters, booleans and strings mix in one call, as Display shows them.
#[test]
fn mixed_types() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{} {} {} {} {} {}", -1i8, 2.0f64, 'c', true, "s", String::from("t"));
    });
    assert_eq!(printed, "-1 2 c true s t\n");
}

/// A type that has Display and nothing else is printed through it.
#[test]
fn any_display_type() {
    struct OnlyDisplay(i32);
    impl std::fmt::Display for OnlyDisplay {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            write!(out, "<{}>", self.0)
        }
    }
    let printed = whetstone::stdout_of(|| {
        my_println!("{}!", OnlyDisplay(4));
    });
    assert_eq!(printed, "<4>!\n");
}

/// An argument may be a sum, a cast or a call with commas of its own.
#[test]
fn arguments_are_expressions() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{} {} {}", 1 + 2, 7.9 as i32, i32::max(4, 5));
    });
    assert_eq!(printed, "3 7 5\n");
}

/// Each argument expression runs exactly once.
#[test]
fn arguments_are_evaluated_once() {
    let calls = std::cell::Cell::new(0);
    let count = |text: &'static str| {
        calls.set(calls.get() + 1);
        text
    };
    let printed = whetstone::stdout_of(|| {
        my_println!("{} {}", count("a"), count("b"));
    });
    assert_eq!(printed, "a b\n");
    let printed = whetstone::stdout_of(|| {
        my_println!("{}", count("c"));
    });
    assert_eq!(printed, "c\n");
    assert_eq!(calls.get(), 3);
}

/// A value that is not Copy can still be used after it was printed.
#[test]
fn arguments_are_not_moved() {
    struct OnlyDisplay(i32);
    impl std::fmt::Display for OnlyDisplay {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            write!(out, "<{}>", self.0)
        }
    }
    let (name, shown) = (String::from("kept"), OnlyDisplay(1));
    let printed = whetstone::stdout_of(|| {
        my_println!("{}", name);
    });
    assert_eq!(printed, "kept\n");
    let printed = whetstone::stdout_of(|| {
        my_println!("{} {} {}", name, shown, name);
    });
    assert_eq!(printed, "kept <1> kept\n");
    assert_eq!((name.as_str(), shown.0), ("kept", 1));
}

/// Braces in arguments are printed as they are, alone, doubled or next to each other.
#[test]
fn inserted_braces_never_pair_up() {
    let printed = whetstone::stdout_of(|| {
        my_println!("{}{} {} {}", "{", "}", "{{0}}", "{}");
    });
    assert_eq!(printed, "{} {{0}} {}\n");
}

/// Accents and emoji come through, in the literal and in arguments.
#[test]
fn text_beyond_ascii() {
    let printed = whetstone::stdout_of(|| {
        my_println!("é{}→{}🦀", "ñ", 'ß');
    });
    assert_eq!(printed, "éñ→ß🦀\n");
}

/// Spaces, quotes and escapes are kept, and a final newline still gets one more.
#[test]
fn space_and_escapes_stay() {
    let printed = whetstone::stdout_of(|| {
        my_println!(" \"{}\"\t\\ {}\n", " a ", "b\n");
    });
    assert_eq!(printed, " \" a \"\t\\ b\n\n\n");
}

/// A literal with no arguments keeps its spaces, quotes, escapes and accents too.
#[test]
fn escapes_without_arguments() {
    let printed = whetstone::stdout_of(|| {
        my_println!(" \"é\"\t\\ \n");
    });
    assert_eq!(printed, " \"é\"\t\\ \n\n");
}
