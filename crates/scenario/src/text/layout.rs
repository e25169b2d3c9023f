//! Laying out JSON for people to read.

/// Indents compact JSON, keeping each list of plain values on one line.
pub fn indent_json(compact: &str) -> String {
    let mut output = String::with_capacity(2 * compact.len());
    // For each open bracket, whether its entries have lines of their own.
    let mut open: Vec<bool> = vec![];
    let mut characters = compact.chars();
    while let Some(character) = characters.next() {
        if matches!(character, '}' | ']') && open.pop() == Some(true) {
            new_line(&mut output, open.len());
        }
        output.push(character);
        match character {
            '"' => copy_rest_of_string(&mut characters, &mut output),
            '{' => open.push(!characters.as_str().starts_with('}')),
            '[' => open.push(characters.as_str().starts_with(['{', '['])),
            _ => {}
        }
        match character {
            '{' | '[' | ',' if open.last() == Some(&true) => new_line(&mut output, open.len()),
            ',' | ':' => output.push(' '),
            _ => {}
        }
    }
    output.push('\n');
    output
}

fn new_line(output: &mut String, depth: usize) {
    output.push('\n');
    output.extend(std::iter::repeat_n("  ", depth));
}

/// Copies up to the closing quote, and that too.
fn copy_rest_of_string(characters: &mut std::str::Chars<'_>, output: &mut String) {
    while let Some(character) = characters.next() {
        output.push(character);
        match character {
            '\\' => output.extend(characters.next()),
            '"' => return,
            _ => {}
        }
    }
}
