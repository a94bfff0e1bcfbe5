use std::collections::HashMap;

/// Splits around the first `mark` that is outside all braces.
fn cut(text: &str, mark: char) -> Option<(&str, &str)> {
    let mut depth = 0;
    text.split_once(|c| {
        let found = c == mark && depth == 0;
        depth += i32::from(c == '{') - i32::from(c == '}');
        found
    })
}

fn expand(mut text: &str, variables: &HashMap<&str, &str>, active: &[&str]) -> Result<String, String> {
    let mut result = String::new();
    while let Some((before, rest)) = text.split_once("${") {
        let (body, after) = cut(rest, '}').unwrap();
        let (name, default) = cut(body, ':').map_or((body, None), |(name, tail)| (name, Some(&tail[1..])));
        let name = expand(name, variables, active)?;
        let name = name.as_str();
        let value = match variables.get(name) {
            Some(_) if active.contains(&name) => return Err(format!("cycle {name}")),
            Some(value) => expand(value, variables, &[active, &[name]].concat())?,
            None if default.is_some() => String::new(),
            None => return Err(format!("unset {name}")),
        };
        result += before;
        result += &match default {
            Some(default) if value.is_empty() => expand(default, variables, active)?,
            _ => value,
        };
        text = after;
    }
    Ok(result + text)
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    let (definitions, templates) = words[2..].split_at(words[0].parse().unwrap());
    let variables = definitions.iter().map(|line| line.split_once('=').unwrap()).collect();
    for template in templates {
        match expand(template, &variables, &[]) {
            Ok(text) => println!("[{text}]"),
            Err(error) => println!("{error}"),
        }
    }
}
