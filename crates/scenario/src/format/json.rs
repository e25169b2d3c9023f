//! The one parser of JSON text. It refuses a key that is given twice, which `serde_json` alone
//! would take in silence.

use std::cell::Cell;
use std::fmt;

use leeway_catalogue::say;
use serde::Deserializer;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use crate::error::{Error, ErrorKind};
use crate::require::QUOTED_NAME;
use crate::text::shortened;

/// The deepest nesting of lists and objects. It is one under `serde_json`'s own limit, so that ours
/// is met first.
const MOST_DEPTH: usize = 126;

/// Parses JSON text. A fault's place is its line and column.
pub(crate) fn parse(text: &str) -> Result<Value, Error> {
    let text = text.trim_start_matches('\u{feff}');
    let objection = Cell::new(None);
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = Strict {
        depth: 0,
        objection: &objection,
    }
    .deserialize(&mut parser);
    parsed
        .and_then(|value| parser.end().map(|()| value))
        .map_err(|error| {
            let line = error.line();
            let column = error.column();
            let message = match objection.take() {
                Some(Objection::Repeated(key)) => {
                    say!(json_repeated_key, key = shortened(&key, QUOTED_NAME))
                }
                Some(Objection::TooDeep) => say!(json_too_deep, most = MOST_DEPTH),
                None if error.is_eof() => say!(json_cut_short),
                None => syntax_fault(text, line, column),
            };
            // `serde_json` gives column 0 for a line that has no characters yet.
            let column = column.max(1);
            ErrorKind::Syntax { line, column }.at(&say!(json_place, line, column), message)
        })
}

/// What is wrong where the parser stopped. `serde_json` says that only in English, so the text
/// there is looked at.
fn syntax_fault(text: &str, line: usize, column: usize) -> String {
    let line_start: usize = text
        .split_inclusive('\n')
        .take(line.saturating_sub(1))
        .map(str::len)
        .sum();
    // The column counts bytes from 1, and is 0 just after a line break.
    let mut at = (line_start + column).saturating_sub(1).min(text.len());
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    let (before, rest) = text.split_at(at);
    let found = rest.chars().next().unwrap_or(' ');
    let previous = before.trim_end().chars().next_back();
    let digits = before
        .rsplit(|sign: char| !sign.is_ascii_digit() && !"+-.eE".contains(sign))
        .next();
    let number = format!("{}{found}", digits.unwrap_or_default());
    if number.parse().is_ok_and(f64::is_infinite) {
        say!(json_number_out_of_range)
    } else if found.is_control() {
        say!(json_control_character)
    } else if previous == Some(',') && matches!(found, ']' | '}') {
        say!(json_trailing_comma)
    } else if matches!(previous, None | Some(':' | '[')) {
        say!(json_expected_value)
    } else {
        say!(json_unexpected, found)
    }
}

/// A fault that JSON itself allows.
enum Objection {
    Repeated(String),
    TooDeep,
}

/// Reads a value that lies inside `depth` lists and objects.
#[derive(Clone, Copy)]
struct Strict<'a> {
    depth: usize,
    /// `serde_json`'s errors hold only text, so ours are left here.
    objection: &'a Cell<Option<Objection>>,
}

impl Strict<'_> {
    fn object_to<E: de::Error>(self, objection: Objection) -> E {
        self.objection.set(Some(objection));
        E::custom("")
    }

    /// The reader of a list's or an object's entries.
    fn inner<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == MOST_DEPTH {
            return Err(self.object_to(Objection::TooDeep));
        }
        Ok(Self {
            depth: self.depth + 1,
            ..self
        })
    }
}

impl<'de> DeserializeSeed<'de> for Strict<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! plain_values {
    ($($method:ident($kind:ty))*) => {
        $(fn $method<E>(self, value: $kind) -> Result<Value, E> { Ok(value.into()) })*
    };
}

impl<'de> Visitor<'de> for Strict<'_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    plain_values!(visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_f64(f64) visit_str(&str));

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let inner = self.inner()?;
        let mut list = vec![];
        while let Some(item) = items.next_element_seed(inner)? {
            list.push(item);
        }
        Ok(Value::Array(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let inner = self.inner()?;
        let mut object = Map::new();
        while let Some(key) = entries.next_key::<String>()? {
            let value = entries.next_value_seed(inner)?;
            if object.contains_key(&key) {
                return Err(self.object_to(Objection::Repeated(key)));
            }
            object.insert(key, value);
        }
        Ok(Value::Object(object))
    }
}
