//! Laying out JSON for people to read.

/// Indents compact JSON, keeping each list of plain values on one line.
pub fn indent_json(compact: &str) -> String {
    let mut out = String::with_capacity(2 * compact.len());
    // For each open bracket, whether its entries have lines of their own.
    let mut open: Vec<bool> = vec![];
    let (mut in_text, mut escaped) = (false, false);
    let new_line = |out: &mut String, depth: usize| {
        out.push('\n');
        out.extend(std::iter::repeat_n("  ", depth));
    };
    for (index, character) in compact.char_indices() {
        if in_text || character == '"' {
            in_text = !in_text || escaped || character != '"';
            escaped = !escaped && character == '\\';
            out.push(character);
            continue;
        }
        if matches!(character, '}' | ']') && open.pop() == Some(true) {
            new_line(&mut out, open.len());
        }
        out.push(character);
        if matches!(character, '{' | '[') {
            let rest = &compact[index + 1..];
            open.push(if character == '{' {
                !rest.starts_with('}')
            } else {
                rest.starts_with(['{', '['])
            });
        }
        match character {
            '{' | '[' | ',' if open.last() == Some(&true) => new_line(&mut out, open.len()),
            ',' | ':' => out.push(' '),
            _ => {}
        }
    }
    out.push('\n');
    out
}
