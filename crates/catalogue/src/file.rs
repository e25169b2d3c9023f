//! The form of a compiled translation: its templates in the order of the English messages. A file
//! holds a part of one, after a line with its stamp. The build script shares this.

/// Stands between two templates.
pub const SEPARATOR: &str = "\u{6}";

/// Stands for a template that is in the other part.
pub const ABSENT: &str = "\u{7}";

/// What shows that a part is whole, and is of the translation with this checksum.
pub fn stamp(translation: u64, part: &str) -> u64 {
    translation ^ checksum(part.as_bytes())
}

/// The 64-bit FNV-1a hash, by which a build knows its own files.
pub fn checksum(bytes: &[u8]) -> u64 {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x100_0000_01b3;
    let mut hash = OFFSET_BASIS;
    for &byte in bytes {
        hash = (hash ^ u64::from(byte)).wrapping_mul(PRIME);
    }
    hash
}
