//! Finds text that has not come from the catalogue. The tests of several crates share this file.
//!
//! `Language::PSEUDO` accents every letter of every message, so a word that is still plain was
//! written in the code, or else given by the user.

use std::collections::BTreeSet;
use std::fmt::Display;

/// A single letter is a symbol, a unit or an exponent.
const SHORTEST_WORD: usize = 2;

/// The texts seen so far that have plain words.
#[derive(Default)]
pub struct Bypasses {
    found: BTreeSet<String>,
    accented_texts: usize,
}

impl Bypasses {
    /// Looks at a text, in which only the words of `given` may be plain.
    pub fn look(&mut self, text: impl Display, given: &str) {
        let text = text.to_string();
        let allowed = plain_words(given);
        let plain = plain_words(&text);
        let bypassed: Vec<&String> = plain.difference(&allowed).collect();
        if !bypassed.is_empty() {
            self.found.insert(format!("{bypassed:?} in {text:?}"));
        }
        if !text.is_ascii() {
            self.accented_texts += 1;
        }
    }

    /// Fails if there was a bypass, or nothing to look at.
    #[track_caller]
    pub fn assert_none(self) {
        let found = Vec::from_iter(self.found);
        assert!(found.is_empty(), "plain words:\n{}", found.join("\n"));
        assert!(self.accented_texts > 0, "no message was seen");
    }
}

fn plain_words(text: &str) -> BTreeSet<String> {
    text.split(|letter: char| !letter.is_ascii_alphabetic())
        .filter(|word| word.len() >= SHORTEST_WORD)
        .map(str::to_ascii_lowercase)
        .collect()
}
