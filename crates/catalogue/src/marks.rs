//! The control characters that give a compiled message its structure. The build script shares them.

/// Stands for a value. The value's letter follows.
pub const VALUE: char = '\u{1}';
/// Opens a choice among variants. The letter of the value that chooses follows.
pub const SELECT: char = '\u{2}';
/// Opens a variant. Its key follows, which is empty for the default.
pub const VARIANT: char = '\u{3}';
/// Ends a variant's key. Its text follows.
pub const KEY_END: char = '\u{4}';
/// Closes a choice.
pub const SELECT_END: char = '\u{5}';
/// The letter of a message's first value. The second is `b`, and so on.
pub const FIRST_VALUE: u8 = b'a';
