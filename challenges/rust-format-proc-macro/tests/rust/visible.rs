#[test]
fn plain_text() {
    assert_eq!(my_format!("Hello"), "Hello");
}

#[test]
fn fills_each_placeholder() {
    let name = "Rex";
    assert_eq!(my_format!("{} is {}", name, i32::max(1, 3)), "Rex is 3");
}

#[test]
fn escapes_and_quotes() {
    assert_eq!(my_format!("\"{}\"\n", 'é'), "\"é\"\n");
}

#[test]
#[should_panic_or_not_compile]
fn too_few_arguments() {
    let _ = my_format!("{} {}", 1);
}

#[test]
#[should_panic_or_not_compile]
fn too_many_arguments() {
    let _ = my_format!("{}", 1, 2);
}
