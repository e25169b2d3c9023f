//! The language that a command answers in.

use std::ffi::OsString;

use leeway_catalogue::{Language, say};
use leeway_scenario::text::comma_list;
use leeway_scenario::{Error, ErrorKind, link};

const FLAG: &str = "--lang";

/// The tags of the languages, as a list.
pub fn tags() -> String {
    let tags: Vec<&str> = Language::all().into_iter().map(Language::tag).collect();
    comma_list(&tags)
}

/// The language of the flag, or else that of the link, or else English.
pub fn chosen(flag: Option<&str>, link: Option<&str>) -> Result<Language, Error> {
    let Some(tag) = flag else {
        return Ok(link.and_then(link::language).unwrap_or(Language::ENGLISH));
    };
    Language::tagged(tag).ok_or_else(|| {
        let kind = ErrorKind::UnknownName {
            name: tag.into(),
            nearest: None,
        };
        kind.at(FLAG, say!(cli_unknown_language, tag, tags = tags()))
    })
}

/// The language of the flag, from arguments that have not been checked.
pub fn flagged(arguments: impl Iterator<Item = OsString>) -> Option<Language> {
    let mut words = arguments.filter_map(|argument| argument.into_string().ok());
    let flag = words.find(|word| word.split('=').next() == Some(FLAG))?;
    match flag.split_once('=') {
        Some((_, tag)) => Language::tagged(tag),
        None => Language::tagged(&words.next()?),
    }
}
