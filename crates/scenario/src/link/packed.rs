//! A whole scenario in one parameter: `FORM.LENGTH.DATA.CHECK`.
//!
//! `DATA` is the scenario's JSON, deflated, in URL-safe base64. `LENGTH` counts its characters, which tells a link
//! that was cut off from one that was changed. `CHECK` is its CRC-32, last so that the link ends in a letter or digit.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::{Error, Scenario, limits};

const FORM: u64 = 1;

pub(super) fn write(scenario: &Scenario) -> String {
    let data = URL_SAFE_NO_PAD.encode(compress_to_vec(scenario.to_compact_json().as_bytes(), 9));
    format!("{FORM}.{}.{data}.{}", data.len(), check(&data))
}

pub(super) fn open(text: &str) -> Result<Scenario, Error> {
    let refuse = |what: &str| Error::new("", format!("This link {what}"));
    let cut_off = || {
        refuse(
            "was cut off: its end is missing. Copy all of it, or ask for the scenario as a file.",
        )
    };
    let corrupt = || {
        refuse("is corrupt: some of its characters were changed. Ask for it again, or for a file.")
    };
    let too_new = || {
        refuse("was made by a newer Leeway. Reload the page, or open the link where it was made.")
    };
    // Mail wraps long lines, and sentences put punctuation after a link.
    let text = text.replace(char::is_whitespace, "");
    let parts: Vec<&str> = text
        .trim_end_matches(|end: char| !end.is_ascii_alphanumeric())
        .splitn(4, '.')
        .collect();
    match parts[0].parse::<u64>() {
        Ok(FORM) => {}
        Ok(form) if form > FORM && parts.len() > 1 => return Err(too_new()),
        _ => {
            return Err(if text.is_empty() {
                cut_off()
            } else {
                corrupt()
            });
        }
    }
    let [_, length, data, rest @ ..] = parts.as_slice() else {
        return Err(cut_off());
    };
    let length: usize = length.parse().map_err(|_| corrupt())?;
    match rest {
        [sum] if data.len() == length && *sum == check(data) => {}
        [sum] if data.len() == length && check(data).starts_with(sum) => return Err(cut_off()),
        [] if data.len() <= length => return Err(cut_off()),
        _ => return Err(corrupt()),
    }
    let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| corrupt())?;
    let json =
        decompress_to_vec_with_limit(&deflated, limits::BYTES).map_err(|error| {
            match error.status {
                TINFLStatus::HasMoreOutput => refuse(&format!(
                    "unpacks to more than the limit of {} bytes.",
                    limits::BYTES
                )),
                _ => corrupt(),
            }
        })?;
    Scenario::from_bytes(&json).map_err(|error| {
        let newer = error.place == "version" && error.message.contains("newer");
        if newer {
            too_new()
        } else {
            refuse(&format!("holds a scenario with a fault. {error}"))
        }
    })
}

fn check(data: &str) -> String {
    format!(
        "{:08x}",
        Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(data.as_bytes())
    )
}
