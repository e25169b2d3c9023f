//! From the characters of an expression to its tokens.

use alloc::string::String;
use alloc::vec::Vec;

use super::Problem;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(f64),
    Name(String),
    /// An operator or bracket, in its plain spelling.
    Sign(&'static str),
    End,
}

/// Every spelling of each sign, longest first. Those beyond ASCII come from pasting a paper.
const SIGNS: [(&str, &[&str]); 19] = [
    ("^", &["**", "^", "ˆ"]),
    ("<=", &["<=", "≤", "⩽"]),
    (">=", &[">=", "≥", "⩾"]),
    ("==", &["=="]),
    ("!=", &["!=", "≠"]),
    ("and", &["&&", "&"]),
    ("or", &["||"]),
    ("<", &["<"]),
    (">", &[">"]),
    ("+", &["+"]),
    ("-", &["-", "−", "–", "—", "‐", "‑"]),
    ("*", &["*", "×", "·", "⋅", "∗", "∙"]),
    ("/", &["/", "÷", "∕", "⁄"]),
    ("(", &["("]),
    (")", &[")"]),
    ("[", &["["]),
    ("]", &["]"]),
    (",", &[",", ";"]),
    ("=", &["="]),
];

const WORDS: [&str; 6] = ["if", "then", "else", "and", "or", "not"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn starts_name(character: char) -> bool {
    (character.is_alphabetic() && character != 'ˆ') || character == '_'
}

fn continues_name(character: char) -> bool {
    starts_name(character) || matches!(character, '0'..='9' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

/// Whether text can be a name: a letter of any alphabet or `_`, then letters, digits or `_`, and not a keyword.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name) && !WORDS.contains(&text)
}

/// The tokens, each with the position of its first character, or the first fault.
pub(super) fn tokens(text: &str) -> Result<Vec<(Token, usize)>, (Problem, usize)> {
    let mut tokens = Vec::new();
    let (mut rest, mut position) = (text, 0);
    while let Some(first) = rest.chars().next() {
        let run = |belongs: &dyn Fn(char) -> bool| {
            &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())]
        };
        let sign = SIGNS.iter().find_map(|(sign, forms)| {
            Some((*sign, *forms.iter().find(|f| rest.starts_with(**f))?))
        });
        let written = if first.is_whitespace() || matches!(first, '\u{200b}' | '\u{feff}') {
            &rest[..first.len_utf8()]
        } else if let Some((sign, written)) = sign {
            tokens.push((Token::Sign(sign), position));
            written
        } else if first.is_ascii_digit() || first == '.' {
            let written = number(rest);
            let value = written
                .replace(['−', '–'], "-")
                .parse()
                .ok()
                .filter(|value: &f64| value.is_finite());
            tokens.push((
                Token::Number(value.ok_or((Problem::Number, position))?),
                position,
            ));
            written
        } else if first == '⁻' || SUPERSCRIPTS.contains(first) {
            let written = run(&|c| c == '⁻' || SUPERSCRIPTS.contains(c));
            let plain = |c| {
                SUPERSCRIPTS
                    .chars()
                    .position(|s| s == c)
                    .map_or('-', |digit| (b'0' + digit as u8) as char)
            };
            let value: i32 = written
                .chars()
                .map(plain)
                .collect::<String>()
                .parse()
                .map_err(|_| (Problem::Number, position))?;
            tokens.extend([
                (Token::Sign("^"), position),
                (Token::Number(value.into()), position),
            ]);
            written
        } else if starts_name(first) {
            let written = run(&continues_name);
            let word = WORDS.iter().find(|word| **word == written);
            tokens.push((
                word.map_or_else(|| Token::Name(written.into()), |word| Token::Sign(word)),
                position,
            ));
            written
        } else {
            return Err((Problem::Character(first), position));
        };
        position += written.chars().count();
        rest = &rest[written.len()..];
    }
    tokens.push((Token::End, position));
    Ok(tokens)
}

/// The number that `text` starts with. An `e` belongs to it only if digits follow.
fn number(text: &str) -> &str {
    let after_digits = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let exponent = after_digits
        .strip_prefix(['e', 'E'])
        .map(|rest| rest.strip_prefix(['+', '-', '−', '–']).unwrap_or(rest));
    let rest = match exponent.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
        Some(digits) => digits.trim_start_matches(|c: char| c.is_ascii_digit()),
        None => after_digits,
    };
    &text[..text.len() - rest.len()]
}
