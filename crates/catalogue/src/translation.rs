//! The translations, which are either compiled in or loaded from files.
//!
//! A Cargo feature could not choose between the two, since the page and the npm engine are built
//! from one package. Instead nothing in WebAssembly refers to the compiled-in text but
//! [`embed_translations`], so the linker drops it from a program that does not call that.

use std::sync::OnceLock;

use crate::file::{ABSENT, SEPARATOR, stamp};

/// What is known of a translation without its text.
#[derive(Debug)]
pub(crate) struct Translation {
    pub tag: &'static str,
    pub name: &'static str,
    /// Of its compiled file.
    checksum: u64,
}

pub(crate) const TRANSLATIONS: &[Translation] =
    include!(concat!(env!("OUT_DIR"), "/translations.rs"));

/// The tag and the compiled file of each translation, in the same order.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// The parts that a program has of one translation: the first screen's, and the rest.
type Parts = [OnceLock<Vec<&'static str>>; 2];

static TEMPLATES: [Parts; TRANSLATIONS.len()] =
    [const { [const { OnceLock::new() }; 2] }; TRANSLATIONS.len()];

/// Compiles every translation into a WebAssembly program, which otherwise has only those that it
/// [loads](crate::Language::load). Other programs always have them all.
pub fn embed_translations() {
    for ([whole, _], (_, file)) in TEMPLATES.iter().zip(FILES) {
        whole.get_or_init(|| file.split(SEPARATOR).collect());
    }
}

/// The template at `index` of the translation at `position`, if this program has it.
pub(crate) fn template(position: usize, index: usize) -> Option<&'static str> {
    #[cfg(not(target_family = "wasm"))]
    embed_translations();
    let parts = TEMPLATES[position].iter().filter_map(OnceLock::get);
    parts
        .map(|part| part[index])
        .find(|&template| template != ABSENT)
}

/// Takes a file of the translation at `position`, and tells whether it is this build's.
pub(crate) fn load(position: usize, file: Vec<u8>) -> bool {
    let Ok(file) = String::from_utf8(file) else {
        return false;
    };
    let Some((found, part)) = file.leak().split_once('\n') else {
        return false;
    };
    if found != stamp(TRANSLATIONS[position].checksum, part).to_string() {
        return false;
    }
    if let Some(free) = TEMPLATES[position].iter().find(|part| part.get().is_none()) {
        free.get_or_init(|| part.split(SEPARATOR).collect());
    }
    true
}
