use std::collections::HashMap;

fn expand(text: &str, variables: &HashMap<&str, &str>) -> Result<String, String> {
    // Return the expansion, or an error such as "unset PORT".
    Ok(text.to_string())
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let (definitions, templates) = words[2..].split_at(words[0].parse().unwrap());
    let variables = definitions.iter().map(|line| line.split_once('=').unwrap()).collect();
    for template in templates {
        match expand(template, &variables) {
            Ok(text) => println!("[{text}]"),
            Err(error) => println!("{error}"),
        }
    }
}
