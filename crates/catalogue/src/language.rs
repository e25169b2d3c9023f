//! The languages, and which one is current.

use std::cell::Cell;

/// The tag of each translation, and its templates in the order of the English messages.
const TRANSLATIONS: &[(&str, &[&str])] = include!(concat!(env!("OUT_DIR"), "/translations.rs"));

/// What the pseudo-language writes for `a` to `z`, and for `A` to `Z`.
const PSEUDO_LOWER: &str = "åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";
const PSEUDO_UPPER: &str = "ÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
}

/// A language of the catalogue. Each thread has a current one, which starts as English.
///
/// ```
/// use leeway_catalogue::{Language, say};
///
/// assert_eq!(Language::PSEUDO.during(|| say!(toolbar_undo)), "Ûñðö");
/// assert_eq!(say!(toolbar_undo), "Undo");
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Language {
    tag: &'static str,
    /// Empty where the English templates are used.
    templates: &'static [&'static str],
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.tag == other.tag
    }
}

impl Language {
    /// The language in which the messages are written.
    pub const ENGLISH: Self = Self {
        tag: "en",
        templates: &[],
    };

    /// English with an accent on every letter. Text that is still plain in it has bypassed the
    /// catalogue.
    pub const PSEUDO: Self = Self {
        tag: "en-XA",
        templates: &[],
    };

    /// The language with this BCP 47 tag, if the catalogue has it.
    pub fn tagged(tag: &str) -> Option<Self> {
        let translations = TRANSLATIONS
            .iter()
            .map(|&(tag, templates)| Self { tag, templates });
        let mut all = [Self::ENGLISH, Self::PSEUDO]
            .into_iter()
            .chain(translations);
        all.find(|language| language.tag.eq_ignore_ascii_case(tag))
    }

    /// Its BCP 47 tag.
    pub fn tag(self) -> &'static str {
        self.tag
    }

    /// The language of this thread.
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Makes this the language of this thread.
    pub fn make_current(self) {
        CURRENT.set(self);
    }

    /// Does something in this language, and goes back to the one before.
    pub fn during<T>(self, action: impl FnOnce() -> T) -> T {
        let before = CURRENT.replace(self);
        let outcome = action();
        CURRENT.set(before);
        outcome
    }

    /// The template of the message at `index`, unless it is the English one.
    pub(crate) fn template(self, index: usize) -> Option<&'static str> {
        self.templates.get(index).copied()
    }

    /// A number's plural category, as Unicode's CLDR names them.
    pub(crate) fn plural_category(self, number: f64) -> &'static str {
        if number == 1.0 { "one" } else { "other" }
    }

    /// Adds a stretch of a template's own text.
    pub(crate) fn write(self, text: &str, output: &mut String) {
        if self == Self::PSEUDO {
            output.extend(text.chars().map(accented));
        } else {
            output.push_str(text);
        }
    }
}

fn accented(letter: char) -> char {
    let (alphabet, first) = match letter {
        'a'..='z' => (PSEUDO_LOWER, 'a'),
        'A'..='Z' => (PSEUDO_UPPER, 'A'),
        _ => return letter,
    };
    alphabet
        .chars()
        .nth(letter as usize - first as usize)
        .unwrap_or(letter)
}
