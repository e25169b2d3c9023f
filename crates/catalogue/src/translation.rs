//! The translations, which are either compiled in or loaded from files.
//!
//! A Cargo feature could not choose between the two, since the page and the npm engine are built
//! from one package. Instead nothing in WebAssembly refers to the compiled-in text but
//! [`embed_translations`], so the linker drops it from a program that does not call that.

use std::sync::OnceLock;

use crate::file::{SEPARATOR, checksum};

/// What is known of a translation without its text.
#[derive(Debug)]
pub(crate) struct Translation {
    pub tag: &'static str,
    pub name: &'static str,
    /// Of its first file, and of that with the rest joined on.
    checksums: [u64; 2],
}

pub(crate) const TRANSLATIONS: &[Translation] =
    include!(concat!(env!("OUT_DIR"), "/translations.rs"));

/// Each translation in the same order: its tag, its compiled text, and the length of its first file.
const FILES: &[(&str, &str, usize)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

static TEMPLATES: [OnceLock<Vec<&str>>; TRANSLATIONS.len()] =
    [const { OnceLock::new() }; TRANSLATIONS.len()];

/// Compiles every translation into a WebAssembly program, which otherwise has only those that it
/// [loads](crate::Language::load). Other programs always have them all.
pub fn embed_translations() {
    for (templates, (_, file, _)) in TEMPLATES.iter().zip(FILES) {
        templates.get_or_init(|| file.split(SEPARATOR).collect());
    }
}

/// The templates of the translation at `position`, if this program has them.
pub(crate) fn templates(position: usize) -> Option<&'static [&'static str]> {
    #[cfg(not(target_family = "wasm"))]
    embed_translations();
    TEMPLATES[position].get().map(Vec::as_slice)
}

/// Takes the file of the translation at `position`, and tells whether it is this build's.
pub(crate) fn load(position: usize, file: Vec<u8>) -> bool {
    if !TRANSLATIONS[position].checksums.contains(&checksum(&file)) {
        return false;
    }
    let Ok(file) = String::from_utf8(file) else {
        return false;
    };
    TEMPLATES[position].get_or_init(|| file.leak().split(SEPARATOR).collect());
    true
}
