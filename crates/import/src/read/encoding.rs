//! The encoding of text that is not Unicode.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

/// The most bytes that the detector is shown.
const SAMPLE: usize = 20_000;

/// In Windows-1252, the accented letters start here.
const FIRST_LETTER: u8 = 0xc0;
/// Its other signs that tables often have: quotation marks, dashes, a hard space, `°`, `º` and `ª`.
const COMMON_SIGNS: &[u8] = b"\x91\x92\x93\x94\x96\x97\xa0\xab\xbb\xb0\xba\xaa";
/// Western words seldom have so many such bytes in a row, and those of other scripts nearly always.
const LONG_RUN: usize = 3;

/// The likeliest encoding of bytes that are not Unicode.
pub(super) fn detect(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let telling = lines.filter(|line| !line.is_ascii());
    let sample: Vec<u8> = telling.flatten().copied().take(SAMPLE).collect();
    // On a word or two the detector may take `Año` for Polish, and then the header is lost.
    if looks_western(&sample) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE);
    detector.guess(None, Utf8Detection::Deny)
}

fn looks_western(bytes: &[u8]) -> bool {
    bytes.split(u8::is_ascii).all(|run| {
        let is_common = |byte: &u8| *byte >= FIRST_LETTER || COMMON_SIGNS.contains(byte);
        run.len() < LONG_RUN && run.iter().all(is_common)
    })
}
