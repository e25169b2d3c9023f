//! The parameters of a link, as they arrive after mail and chat have handled it.

/// The parameter that chooses the language. It is the reader's choice, and no part of the scenario.
pub(super) const LANGUAGE: &str = "lang";

/// Parameters that mail, chat and social sites add, by how their names start.
const TRACKERS: [&str; 24] = [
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

/// The names and values of a link's query and fragment together, in order.
pub(super) struct Parameters(pub Vec<(String, String)>);

impl Parameters {
    pub fn of(link: &str) -> Self {
        // A link that was copied from a page's source still has its ampersands escaped.
        let link = link.trim().replace("&amp;", "&");
        let (_, all) = link.split_once(['?', '#']).unwrap_or_default();
        let mut parameters = vec![];
        for parameter in all
            .split(['?', '#', '&'])
            .filter(|parameter| !parameter.is_empty())
        {
            let (name, value) = parameter.split_once('=').unwrap_or((parameter, ""));
            parameters.push((unescape(name), unescape(value)));
        }
        Self(parameters)
    }

    /// Drops the parameters with these names.
    pub fn remove(&mut self, names: &[&str]) {
        self.0.retain(|(name, _)| !names.contains(&name.as_str()));
    }

    /// The value of each parameter with this name.
    pub fn values(&self, wanted: &str) -> impl Iterator<Item = &str> {
        let named = self.0.iter().filter(move |(name, _)| name == wanted);
        named.map(|(_, value)| value.as_str())
    }
}

pub(super) fn is_tracker(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    TRACKERS.iter().any(|tracker| name.starts_with(tracker))
}

/// Text with every byte that could end a link in mail written as `%XX`.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._:,".contains(&byte) {
            escaped.push(byte.into());
        } else {
            escaped += &format!("%{byte:02X}");
        }
    }
    escaped
}

/// The inverse of [`escape`]. A `%` that starts no escape is kept.
fn unescape(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece
            .get(..2)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok())
        {
            Some(byte) => {
                bytes.push(byte);
                bytes.extend(&piece.as_bytes()[2..]);
            }
            None => {
                bytes.push(b'%');
                bytes.extend(piece.as_bytes());
            }
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
