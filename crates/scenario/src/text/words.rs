//! Numbers and phrases as people read them.

/// A number rounded to `digits` significant digits.
pub fn round_to(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.max(1) - 1)
        .parse()
        .unwrap_or(value)
}

/// A number to `digits` significant digits, with thousands separated: `32,400`, `0.0412`, `1.4e15`.
pub fn rounded(value: f64, digits: usize) -> String {
    if !value.is_finite() {
        return if value == f64::INFINITY {
            "unlimited"
        } else {
            "undefined"
        }
        .into();
    }
    let plain = exact(round_to(value, digits).abs());
    let (whole, rest) = plain.split_at(plain.find(['.', 'e']).unwrap_or(plain.len()));
    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text + rest
}

/// Like [`round_to`], but never above the value.
pub fn floor_to(value: f64, digits: usize) -> f64 {
    let nearest = round_to(value, digits);
    if nearest <= value + 1e-12 * value.abs() {
        return nearest;
    }
    round_to(
        nearest
            - libm::pow(
                10.0,
                libm::floor(libm::log10(value.abs())) + 1.0 - digits as f64,
            ),
        digits,
    )
}

/// Like [`rounded`], but never above the value: for a level that is promised.
pub fn rounded_down(value: f64, digits: usize) -> String {
    rounded(floor_to(value, digits), digits)
}

/// Like [`rounded`], but never below the value: for a level that cannot be passed.
pub fn rounded_up(value: f64, digits: usize) -> String {
    rounded(0.0 - floor_to(-value, digits), digits)
}

/// The shortest text that reads back as exactly this number: `32356`, `0.15`, `4.845e-8`.
pub fn exact(value: f64) -> String {
    if value == 0.0 || (1e-5..1e12).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// A share as a percentage, to two or three digits: `40%`.
pub fn percent(share: f64) -> String {
    format!(
        "{}%",
        rounded(100.0 * share, if share.abs() < 0.1 { 2 } else { 3 })
    )
}

/// `1 year` or `12 years`.
pub fn years(count: usize) -> String {
    format!(
        "{} year{}",
        rounded(count as f64, 9),
        if count == 1 { "" } else { "s" }
    )
}

/// Text with a capital first letter. A single letter is a symbol, and keeps its case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    match letters.next() {
        Some(first) if text.chars().count() > 2 => {
            format!("{}{}", first.to_ascii_uppercase(), letters.as_str())
        }
        _ => text.into(),
    }
}

/// At most `most` characters of some text, for quoting in a message.
pub fn shortened(text: &str, most: usize) -> String {
    text.char_indices()
        .nth(most)
        .map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}
