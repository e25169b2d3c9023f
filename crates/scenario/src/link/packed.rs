//! A whole scenario in one parameter: `FORM.LENGTH.DATA.CHECK`.
//!
//! `DATA` is the scenario's JSON, deflated, in URL-safe base64. `LENGTH` counts its characters,
//! which tells a link that was cut off from one that was changed. `CHECK` is its CRC-32, last so
//! that the link ends in a letter or digit.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use leeway_catalogue::say;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::error::{Error, ErrorKind};
use crate::format::Scenario;
use crate::limits;

/// The version of this way of packing.
const FORM: u64 = 1;

/// Deflate's strongest standard level. A short link matters more than the time.
const COMPRESSION: u8 = 9;

pub(super) fn write(scenario: &Scenario) -> String {
    let deflated = compress_to_vec(scenario.to_compact_json().as_bytes(), COMPRESSION);
    let data = URL_SAFE_NO_PAD.encode(deflated);
    format!("{FORM}.{}.{data}.{}", data.len(), checksum(&data))
}

pub(super) fn open(text: &str) -> Result<Scenario, Error> {
    // Mail wraps long lines, and sentences put punctuation after a link.
    let text = text.replace(char::is_whitespace, "");
    if text.is_empty() {
        return Err(cut_off());
    }
    let data = checked_data(text.trim_end_matches(|end: char| !end.is_ascii_alphanumeric()))?;
    Scenario::from_bytes(&unpack(data)?).map_err(|error| {
        if let ErrorKind::NewerVersion { found, newest } = error.kind {
            too_new(found, newest)
        } else {
            error.retold(|fault| say!(link_holds_fault, fault))
        }
    })
}

/// The `DATA`, if the other parts show that it is whole and unchanged.
fn checked_data(text: &str) -> Result<&str, Error> {
    let parts: Vec<&str> = text.splitn(4, '.').collect();
    match parts[0].parse::<u64>() {
        Ok(FORM) => {}
        Ok(form) if form > FORM && parts.len() > 1 => return Err(too_new(form, FORM)),
        _ => return Err(corrupt()),
    }
    let [_, length, data, rest @ ..] = parts.as_slice() else {
        return Err(cut_off());
    };
    let length: usize = length.parse().map_err(|_| corrupt())?;
    match rest {
        [sum] if data.len() == length && *sum == checksum(data) => Ok(data),
        [sum] if data.len() == length && checksum(data).starts_with(sum) => Err(cut_off()),
        [] if data.len() <= length => Err(cut_off()),
        _ => Err(corrupt()),
    }
}

fn unpack(data: &str) -> Result<Vec<u8>, Error> {
    let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| corrupt())?;
    decompress_to_vec_with_limit(&deflated, limits::BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            // Unpacking stops at the limit, so the true size is not known.
            let kind = ErrorKind::too_large(limits::BYTES + 1, limits::BYTES);
            kind.at("", say!(link_unpacks_too_large, most = limits::BYTES))
        } else {
            corrupt()
        }
    })
}

fn checksum(data: &str) -> String {
    format!(
        "{:08x}",
        Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(data.as_bytes())
    )
}

fn cut_off() -> Error {
    ErrorKind::LinkCutOff.at("", say!(link_cut_off))
}

fn corrupt() -> Error {
    ErrorKind::LinkCorrupt.at("", say!(link_corrupt))
}

fn too_new(found: u64, newest: u64) -> Error {
    ErrorKind::NewerVersion { found, newest }.at("", say!(link_too_new))
}
