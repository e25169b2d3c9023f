//! From bytes to text.

/// The first byte at which Windows-1252 departs from Unicode's numbering.
const WINDOWS_FIRST: u8 = 0x80;

/// Windows-1252 from there to 0x9F, after which the two agree again.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Reads UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken as
/// Windows-1252.
///
/// The standard library does the Unicode forms. A crate for the rest would add its tables to the
/// page's download.
pub fn decode(bytes: &[u8]) -> String {
    let text = match (utf16_order(bytes), str::from_utf8(bytes)) {
        (Some(read), _) => utf16(bytes, read),
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => bytes.iter().copied().map(windows).collect(),
    };
    if text.starts_with(BYTE_ORDER_MARK) {
        text.trim_start_matches(BYTE_ORDER_MARK).into()
    } else {
        text
    }
}

/// Whether [`decode`] finds some bytes to be Unicode, and so has no need to assume an encoding.
pub fn is_unicode(bytes: &[u8]) -> bool {
    utf16_order(bytes).is_some() || str::from_utf8(bytes).is_ok()
}

/// How to read each pair of bytes, if they are UTF-16.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    // Without a mark, UTF-16 shows in the zero byte beside each ASCII letter.
    match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, _, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=127, 0, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn utf16(bytes: &[u8], read: fn([u8; 2]) -> u16) -> String {
    let (pairs, _) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(read).collect();
    String::from_utf16_lossy(&units)
}

fn windows(byte: u8) -> char {
    let special = byte
        .checked_sub(WINDOWS_FIRST)
        .and_then(|index| WINDOWS.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}
