//! From the characters of an expression to its tokens.

use alloc::string::String;
use alloc::vec::Vec;

use super::Problem;

/// Something, and where it is in the text of an expression.
#[derive(Clone, Debug)]
pub(super) struct At<T> {
    pub what: T,
    /// The character, counted from 0.
    pub position: usize,
}

impl<T> At<T> {
    pub fn new(what: T, position: usize) -> Self {
        Self { what, position }
    }
}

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

/// The words that are signs, and so cannot be names.
const WORDS: [&str; 6] = ["if", "then", "else", "and", "or", "not"];

/// The raised digits, in order from 0.
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Unicode counts the modifier `ˆ` as a letter, but in a pasted formula it is a power.
fn starts_name(character: char) -> bool {
    (character.is_alphabetic() && character != 'ˆ') || character == '_'
}

/// Beyond its first character a name may have digits, subscript digits and combining accents.
fn continues_name(character: char) -> bool {
    starts_name(character) || matches!(character, '0'..='9' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

/// Whether text can be a name: a letter of any alphabet or `_`, then letters, digits or `_`, and
/// not a keyword.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name) && !WORDS.contains(&text)
}

/// The tokens, each with the position of its first character, or the first fault.
///
/// The last token is always [`Token::End`].
pub(super) fn tokens(text: &str) -> Result<Vec<At<Token>>, At<Problem>> {
    let mut tokens = Vec::new();
    let mut rest = text;
    let mut position = 0;
    while let Some(first) = rest.chars().next() {
        let written = read_token(rest, first, position, &mut tokens)
            .map_err(|problem| At::new(problem, position))?;
        position += written.chars().count();
        rest = &rest[written.len()..];
    }
    tokens.push(At::new(Token::End, position));
    Ok(tokens)
}

/// Adds the tokens for whatever `text` starts with, and returns the characters that it used up.
fn read_token<'a>(
    text: &'a str,
    first: char,
    position: usize,
    tokens: &mut Vec<At<Token>>,
) -> Result<&'a str, Problem> {
    if is_blank(first) {
        return Ok(&text[..first.len_utf8()]);
    }
    for (sign, spellings) in SIGNS {
        if let Some(written) = spellings.iter().find(|&form| text.starts_with(form)) {
            tokens.push(At::new(Token::Sign(sign), position));
            return Ok(written);
        }
    }
    if first.is_ascii_digit() || first == '.' {
        let written = leading_number(text);
        tokens.push(At::new(Token::Number(number_value(written)?), position));
        Ok(written)
    } else if is_superscript(first) {
        // `x²` is read as `x ^ 2`.
        let written = leading(text, is_superscript);
        let exponent = superscript_value(written)?;
        tokens.push(At::new(Token::Sign("^"), position));
        tokens.push(At::new(Token::Number(exponent), position));
        Ok(written)
    } else if starts_name(first) {
        let written = leading(text, continues_name);
        let token = match WORDS.iter().find(|word| **word == written) {
            Some(word) => Token::Sign(word),
            None => Token::Name(written.into()),
        };
        tokens.push(At::new(token, position));
        Ok(written)
    } else {
        Err(Problem::Character(first))
    }
}

/// White space, or one of the invisible characters that come along with pasted text.
fn is_blank(character: char) -> bool {
    const ZERO_WIDTH_SPACE: char = '\u{200b}';
    const BYTE_ORDER_MARK: char = '\u{feff}';
    character.is_whitespace() || character == ZERO_WIDTH_SPACE || character == BYTE_ORDER_MARK
}

fn is_superscript(character: char) -> bool {
    character == '⁻' || SUPERSCRIPTS.contains(character)
}

/// The longest start of `text` in which every character belongs.
fn leading(text: &str, belongs: fn(char) -> bool) -> &str {
    let end = text.find(|character| !belongs(character));
    &text[..end.unwrap_or(text.len())]
}

fn number_value(written: &str) -> Result<f64, Problem> {
    match written.replace(['−', '–'], "-").parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) | Err(_) => Err(Problem::Number),
    }
}

/// The whole number that is written in raised digits, such as `⁻¹`.
fn superscript_value(written: &str) -> Result<f64, Problem> {
    let mut plain = String::new();
    for character in written.chars() {
        match SUPERSCRIPTS.chars().position(|digit| digit == character) {
            Some(digit) => plain.push(char::from(b'0' + digit as u8)),
            None => plain.push('-'),
        }
    }
    let value: i32 = plain.parse().map_err(|_| Problem::Number)?;
    Ok(value.into())
}

/// The number that `text` starts with. An `e` belongs to it only if digits follow.
fn leading_number(text: &str) -> &str {
    let mut rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let digits = exponent
            .strip_prefix(['+', '-', '−', '–'])
            .unwrap_or(exponent);
        if digits.starts_with(|c: char| c.is_ascii_digit()) {
            rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        }
    }
    &text[..text.len() - rest.len()]
}
