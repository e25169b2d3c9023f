//! From bytes to text.

/// Windows-1252 from 0x80 to 0x9F, where it departs from Unicode's numbering.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken as Windows-1252.
///
/// The standard library does the Unicode forms. A crate for the rest would add its tables to the page's download.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |read: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes
                .as_chunks()
                .0
                .iter()
                .map(|pair| read(*pair))
                .collect::<Vec<_>>(),
        )
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, _, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=127, 0, ..] => utf16(u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(
            |_| bytes.iter().copied().map(windows).collect(),
            String::from,
        ),
    };
    if text.starts_with('\u{feff}') {
        text.trim_start_matches('\u{feff}').into()
    } else {
        text
    }
}

fn windows(byte: u8) -> char {
    byte.checked_sub(0x80)
        .and_then(|index| WINDOWS.chars().nth(index.into()))
        .unwrap_or(byte.into())
}
