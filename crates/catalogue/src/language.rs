//! The languages, and which one is current.

use std::cell::Cell;

use crate::translation::{self, TRANSLATIONS};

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
    name: &'static str,
    /// Its place among the translations. `None` where the English templates are used.
    position: Option<usize>,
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
        name: crate::english!(language_name),
        position: None,
    };

    /// English with an accent on every letter. Text that is still plain in it has bypassed the
    /// catalogue.
    pub const PSEUDO: Self = Self {
        tag: "en-XA",
        name: "Éñĝļîšĥ",
        position: None,
    };

    /// English and its translations, without the pseudo-language.
    pub fn all() -> Vec<Self> {
        let mut all = vec![Self::ENGLISH];
        for (position, translation) in TRANSLATIONS.iter().enumerate() {
            all.push(Self {
                tag: translation.tag,
                name: translation.name,
                position: Some(position),
            });
        }
        all
    }

    /// The language with this BCP 47 tag, if the catalogue has it. A regional tag, such as `es-CL`,
    /// finds its language.
    pub fn tagged(tag: &str) -> Option<Self> {
        let mut known = Self::all();
        known.push(Self::PSEUDO);
        let without_region = tag.split(['-', '_']).next().unwrap_or(tag);
        for wanted in [tag, without_region] {
            for &language in &known {
                if language.tag.eq_ignore_ascii_case(wanted) {
                    return Some(language);
                }
            }
        }
        None
    }

    /// Its name in itself: `Español`.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Takes one of the two files that `write-translations` wrote for this language, and tells
    /// whether it could. Any other file is refused. English needs none.
    ///
    /// In WebAssembly a translation gives English until it is loaded or
    /// [embedded](crate::embed_translations).
    #[must_use]
    pub fn load(self, file: Vec<u8>) -> bool {
        self.position
            .is_none_or(|position| translation::load(position, file))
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
        translation::template(self.position?, index)
    }

    /// A number's plural category, as Unicode's CLDR names them.
    pub(crate) fn plural_category(self, number: f64) -> &'static str {
        crate::plural::category(self.tag, number)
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
