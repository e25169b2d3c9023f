//! Every sentence and label of Leeway.
//!
//! The messages are [Fluent](https://projectfluent.org) files in `locales/`, a folder for each
//! language. [`say!`] gives one of them in the current [`Language`].
//!
//! ```
//! use leeway_catalogue::say;
//!
//! assert_eq!(say!(lesson_step_of, step = 2, steps = 3), "Step 2 of 3");
//! ```
//!
//! The ids of messages, and the names of their values, may change in any release.

mod contraction;
mod file;
mod language;
mod marks;
mod plural;
mod template;
mod translation;
mod value;

pub use language::Language;
pub use translation::embed_translations;
pub use value::Value;

/// A type for each message, for [`say!`], and the look-ups for presets and lessons.
#[doc(hidden)]
#[expect(
    non_camel_case_types,
    reason = "one search finds both a message and its uses"
)]
pub mod messages {
    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

/// A message in the current language, as a `String`.
///
/// The id is followed by each of the message's values, as `name = value`, or as `name` alone for a
/// variable of that name. A wrong id or name does not compile.
#[macro_export]
macro_rules! say {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::messages::$id { $($name: &$crate::say!(@value $name $($value)?)),* }.text()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

/// A message with no values, in English, as a constant.
#[macro_export]
macro_rules! english {
    ($id:ident) => {
        $crate::messages::$id::ENGLISH
    };
}
