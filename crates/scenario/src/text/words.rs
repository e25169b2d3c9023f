//! Capitals and plurals of words that the catalogue does not hold.

use leeway_catalogue::say;

/// Text of no more letters than this is a symbol, such as `x` or `vy`.
const LONGEST_SYMBOL: usize = 2;

/// The letters with a case that Spanish and French add. Greek letters are symbols and keep theirs.
const SMALL_LETTERS: &str = "àáâæçèéêëíîïñóôœùúûüÿ";
const CAPITALS: &str = "ÀÁÂÆÇÈÉÊËÍÎÏÑÓÔŒÙÚÛÜŸ";

/// Text with a capital first letter. A symbol of one or two letters keeps its case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    match letters.next() {
        Some(first) if text.chars().count() > LONGEST_SYMBOL => {
            let capital = swapped(first, SMALL_LETTERS, CAPITALS).to_ascii_uppercase();
            format!("{capital}{}", letters.as_str())
        }
        _ => text.into(),
    }
}

/// Text without its Latin capitals, for comparing headers and naming files.
pub fn lower_case(text: &str) -> String {
    text.chars()
        .map(|letter| swapped(letter, CAPITALS, SMALL_LETTERS).to_ascii_lowercase())
        .collect()
}

/// The letter of `to` that stands where this one does in `from`, or else this one.
fn swapped(letter: char, from: &str, to: &str) -> char {
    let pair = from.chars().zip(to.chars()).find(|pair| pair.0 == letter);
    pair.map_or(letter, |(_, other)| other)
}

/// A guess at the plural of a unit of time. A single letter is a symbol, and has none.
pub(crate) fn plural(unit: &str) -> String {
    let link = format!(" {} ", say!(clock_plural_before));
    let (noun, rest) = unit.split_at(unit.find(&link).unwrap_or(unit.len()));
    if noun.chars().count() > 1 {
        for rule in say!(clock_plural_endings).split(' ') {
            if let Some((singular, plural)) = rule.split_once('>')
                && let Some(stem) = noun.strip_suffix(singular)
            {
                return format!("{stem}{plural}{rest}");
            }
        }
    }
    unit.into()
}
