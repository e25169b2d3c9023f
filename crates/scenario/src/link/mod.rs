//! A scenario as the part of a link after the page's address.
//!
//! A preset with a few changes is written out (`?preset=toothfish&yield=4000`). Anything else is packed into one
//! parameter, `s`. `docs/format.md` describes both.

mod packed;
mod short;

use crate::text::shortened;
use crate::{Error, Scenario, lessons, limits, presets};

/// The longest link that goes in the query. Hosts refuse long queries, but never see a fragment.
const LONGEST_QUERY: usize = 1_500;

/// Parameters that mail, chat and social sites add, by how their names start.
const TRACKING: [&str; 24] = [
    "utm_",
    "mc_",
    "_hs",
    "__hs",
    "hsa_",
    "pk_",
    "mtm_",
    "_ga",
    "_gl",
    "fbclid",
    "gclid",
    "gclsrc",
    "gad_",
    "dclid",
    "gbraid",
    "wbraid",
    "msclkid",
    "igsh",
    "mkt_tok",
    "twclid",
    "ttclid",
    "yclid",
    "li_fat_id",
    "trk",
];

/// What a link held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    /// The scenario.
    pub scenario: Scenario,
    /// Parameters that are neither Leeway's nor known trackers, and were left out.
    pub ignored: Vec<String>,
}

/// The link to a scenario. It starts with `?`, or with `#` when it is long, and opens as exactly that scenario.
pub fn write(scenario: &Scenario) -> String {
    let parameters =
        short::write(scenario).unwrap_or_else(|| format!("s={}", packed::write(scenario)));
    format!(
        "{}{parameters}",
        if parameters.len() > LONGEST_QUERY {
            '#'
        } else {
            '?'
        }
    )
}

/// Opens a link, with or without the page's address. One that names no scenario opens the first preset.
pub fn open(link: &str) -> Result<Opened, Error> {
    if link.len() > 2 * limits::BYTES {
        return Err(Error::new(
            "",
            format!(
                "This link is too long: the limit is {} characters",
                2 * limits::BYTES
            ),
        ));
    }
    let link = link.trim().replace("&amp;", "&");
    let parameters = link
        .split_once(['?', '#'])
        .map_or("", |(_, parameters)| parameters);
    let parameters: Vec<(String, String)> = parameters
        .split(['?', '#', '&'])
        .filter(|parameter| !parameter.is_empty())
        .map(|parameter| parameter.split_once('=').unwrap_or((parameter, "")))
        .map(|(name, value)| (unescape(name), unescape(value)))
        .collect();
    let values = |wanted: &'static str| {
        parameters
            .iter()
            .filter(move |(name, _)| name == wanted)
            .map(|(_, value)| value)
    };
    // Some sites add an `s` of their own; ours is the longest, and a link that names a preset has none.
    let preset = values("preset").next();
    if let Some(data) = values("s")
        .max_by_key(|data| data.len())
        .filter(|data| preset.is_none() || data.len() > 40)
    {
        return Ok(Opened {
            scenario: packed::open(data)?,
            ignored: vec![],
        });
    }
    if let Some(name) = values("lesson").next().filter(|_| preset.is_none()) {
        let step = values("step")
            .next()
            .map_or(1, |step| step.parse().unwrap_or(0_usize));
        let scenario = lessons::open(&lessons::named(name), step.wrapping_sub(1), false)?;
        return Ok(Opened {
            scenario,
            ignored: vec![],
        });
    }
    let changes = parameters
        .iter()
        .filter(|(name, _)| name != "preset" && name != "s");
    let opened = short::open(preset.map_or(presets::FIRST, String::as_str), changes);
    let mut opened = opened.map_err(|error| {
        Error::new("", format!("This link has a fault or was cut off. {error}"))
    })?;
    opened.ignored.retain(|name| {
        !TRACKING
            .iter()
            .any(|tracker| name.to_ascii_lowercase().starts_with(tracker))
    });
    opened.ignored = opened
        .ignored
        .iter()
        .take(10)
        .map(|name| shortened(name, 40))
        .collect();
    Ok(opened)
}

fn escape(text: &str) -> String {
    let plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-._:,".contains(&byte);
    text.bytes()
        .map(|byte| {
            if plain(byte) {
                char::from(byte).into()
            } else {
                format!("%{byte:02X}")
            }
        })
        .collect()
}

fn unescape(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece
            .get(..2)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok())
        {
            Some(byte) => bytes.extend([byte].iter().chain(&piece.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
