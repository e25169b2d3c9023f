//! A whole scenario in one parameter: `FORM.LENGTH.DATA.CHECK`.
//!
//! `DATA` is deflated JSON in URL-safe base64. `LENGTH` counts its characters, which tells a link
//! that was cut off from one that was changed. `CHECK` is its CRC-32, last so that the link ends in
//! a letter or digit.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use leeway_catalogue::say;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::{dictionary, differences};
use crate::error::{Error, ErrorKind};
use crate::format::{Scenario, json};
use crate::{limits, text};

/// The form that holds the scenario's own JSON. It is read, and not written.
const WHOLE: u64 = 1;

/// The newest form, which holds [`differences`], deflated with the [`dictionary`].
const FORM: u64 = 2;

pub(super) fn write(scenario: &Scenario) -> String {
    let deflated = dictionary::deflate(differences::write(scenario).as_bytes());
    let data = URL_SAFE_NO_PAD.encode(deflated);
    format!("{FORM}.{}.{data}.{}", data.len(), checksum(&data))
}

pub(super) fn open(text: &str) -> Result<Scenario, Error> {
    // Mail wraps long lines, and sentences put punctuation after a link.
    let text = text.replace(char::is_whitespace, "");
    if text.is_empty() {
        return Err(cut_off());
    }
    let text = text.trim_end_matches(|end: char| !end.is_ascii_alphanumeric());
    let (form, data) = checked_data(text)?;
    read(form, &unpack(form, data)?).map_err(|error| {
        if let ErrorKind::NewerVersion { found, newest } = error.kind {
            too_new(found, newest)
        } else {
            error.retold(|fault| say!(link_holds_fault, fault))
        }
    })
}

fn read(form: u64, bytes: &[u8]) -> Result<Scenario, Error> {
    if form == WHOLE {
        Scenario::from_bytes(bytes)
    } else {
        differences::open(&json::parse(&text::decode(bytes))?)
    }
}

/// The `FORM` and the `DATA`, if the other parts show that it is whole and unchanged.
fn checked_data(text: &str) -> Result<(u64, &str), Error> {
    let parts: Vec<&str> = text.splitn(4, '.').collect();
    let form = match parts[0].parse::<u64>() {
        Ok(form @ WHOLE..=FORM) => form,
        Ok(form) if form > FORM && parts.len() > 1 => return Err(too_new(form, FORM)),
        _ => return Err(corrupt()),
    };
    let [_, length, data, rest @ ..] = parts.as_slice() else {
        return Err(cut_off());
    };
    let length: usize = length.parse().map_err(|_| corrupt())?;
    match rest {
        [sum] if data.len() == length && *sum == checksum(data) => Ok((form, data)),
        [sum] if data.len() == length && checksum(data).starts_with(sum) => Err(cut_off()),
        [] if data.len() <= length => Err(cut_off()),
        _ => Err(corrupt()),
    }
}

fn unpack(form: u64, data: &str) -> Result<Vec<u8>, Error> {
    let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| corrupt())?;
    let inflated = if form == WHOLE {
        decompress_to_vec_with_limit(&deflated, limits::BYTES)
    } else {
        dictionary::inflate(&deflated, limits::BYTES)
    };
    inflated.map_err(|error| {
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

pub(super) fn corrupt() -> Error {
    ErrorKind::LinkCorrupt.at("", say!(link_corrupt))
}

fn too_new(found: u64, newest: u64) -> Error {
    ErrorKind::NewerVersion { found, newest }.at("", say!(link_too_new))
}
