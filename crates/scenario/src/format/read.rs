//! Reading JSON so that every fault is named by its place, in plain words.

use std::fmt;

use serde::de::{self, Error as _, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value};

use super::typed::{Fault, PATH_END, nested};
use super::{Scenario, VERSION};
use crate::error::{at_most, require};
use crate::text::unknown;
use crate::{Error, limits};

/// Defines an enum written as `{"kind": "…", …}`.
///
/// Serde's own form of this buffers the keys and so loses the path to a fault inside them.
macro_rules! tagged {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $kind:literal => $variant:ident($body:ty),)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[serde(tag = "kind")]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $kind)] $variant($body),)*
        }

        impl $name {
            /// The value of its `kind` key.
            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $kind,)*
                }
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                use serde::de::Error as _;
                use $crate::format::read::take_kind;
                use $crate::format::typed::{Fault, nested};
                let read = |mut value| match take_kind(&mut value, &[$($kind),*])? {
                    $($kind => nested(&value).map(Self::$variant),)*
                    kind => Err(Fault::custom(kind)),
                };
                read(<serde_json::Value as serde::Deserialize>::deserialize(deserializer)?).map_err(D::Error::custom)
            }
        }
    };
}
pub(super) use tagged;

/// Takes the `kind` key out of an object.
pub(super) fn take_kind(value: &mut Value, kinds: &[&'static str]) -> Result<&'static str, Fault> {
    let Some(Value::String(kind)) = value.as_object_mut().and_then(|keys| keys.remove("kind"))
    else {
        return Err(Fault::custom(format!(
            "needs a “kind”, one of: {}",
            kinds.join(", ")
        )));
    };
    let known = kinds.iter().find(|known| **known == kind);
    known
        .copied()
        .ok_or_else(|| Fault::custom(unknown("kind", &kind, kinds)).within("kind"))
}

/// Reads a scenario's keys, checking only their types.
pub(crate) fn typed(mut value: Value) -> Result<Scenario, Error> {
    // Equations have no `yield` or `ssb` unless the user says so, so their first indicators stand in.
    if let Some(indicators) = value["model"]["indicators"]
        .as_array()
        .cloned()
        .or((value["model"]["kind"] == "equations").then(Vec::new))
    {
        let keys = [("of", "yield"), ("against", "ssb")];
        let wanted = usize::from(value["question"]["kind"] == "maximin")
            + 2 * usize::from(value["question"]["kind"] == "frontier");
        for (index, (key, usual)) in keys
            .into_iter()
            .enumerate()
            .take(wanted)
            .filter(|(_, (key, _))| value["question"][key].is_null())
            .collect::<Vec<_>>()
        {
            let names = indicators
                .iter()
                .map(|indicator| &indicator["name"])
                .filter(|name| **name != value["question"][keys[1 - index].0]);
            value["question"][key] = names
                .min_by_key(|name| *name != usual)
                .cloned()
                .unwrap_or("".into());
        }
    }
    nested(&value).map_err(|fault| {
        let fault = fault.to_string();
        let (path, message) = fault.rsplit_once(PATH_END).unwrap_or(("", &fault));
        Error::new(
            crate::text::shortened(&path.replace(PATH_END, ".").replace(".[", "["), 200),
            plain_words(message),
        )
    })
}

/// Reads a scenario's keys, after making sure that its version is one this program knows.
pub(super) fn scenario(value: Value) -> Result<Scenario, Error> {
    require(value.is_object(), "", || {
        "A scenario is a JSON object with a version, a model and a question".into()
    })?;
    value["version"].as_u64().map_or(Ok(()), version)?;
    typed(value).map_err(of_the_file)
}

pub(super) fn version(version: u64) -> Result<(), Error> {
    require(version > 0, "version", || "must be 1 or more".into())?;
    require(version <= VERSION.into(), "version", || {
        format!(
            "{version} is newer than this Leeway, which reads up to version {VERSION}: use a newer Leeway"
        )
    })
}

/// Gives a subject to a message about the whole scenario.
pub(super) fn of_the_file(error: Error) -> Error {
    if error.place.is_empty() {
        Error::new("", format!("The scenario {}", error.message))
    } else {
        error
    }
}

fn plain_words(message: &str) -> String {
    for (opening, what) in [("unknown field `", "key"), ("unknown variant `", "choice")] {
        if let Some((name, rest)) = message
            .strip_prefix(opening)
            .and_then(|rest| rest.rsplit_once("`, "))
        {
            let (name, rest) = message[opening.len()..]
                .split_once("`, expected")
                .unwrap_or((name, rest));
            return unknown(
                what,
                name,
                &rest.split('`').skip(1).step_by(2).collect::<Vec<_>>(),
            );
        }
    }
    if let Some(key) = message.strip_prefix("missing field `") {
        return format!("lacks the key “{}”", key.trim_end_matches('`'));
    }
    let Some((found, wanted)) = message.rsplit_once(", expected ") else {
        return message.into();
    };
    let wanted = match wanted {
        "f64" => "a number",
        "u32" | "u64" | "usize" => "a whole number, 0 or more",
        "a boolean" => "true or false",
        "a string" => "text in quotes",
        "a sequence" => "a list",
        _ if wanted.starts_with("struct") || wanted == "a map" => "an object with keys",
        _ if wanted.starts_with("an array of length") => "a list of two numbers",
        _ => wanted,
    };
    let Some((_, found)) = found.split_once(": ") else {
        return format!("must be {wanted}");
    };
    let found = found
        .replace("floating point ", "")
        .replace("integer ", "")
        .replace("boolean ", "")
        .replace('`', "");
    let found = found
        .replace("unit value", "null")
        .replace("sequence", "a list")
        .replace("string \"", "the text \"");
    let found = if found == "map" {
        "an object".into()
    } else {
        found
    };
    format!(
        "must be {wanted}, not {}",
        crate::text::shortened(&found, 60)
    )
}

/// Parses JSON text, refusing a key that is given twice.
pub(crate) fn parse(text: &str) -> Result<Value, Error> {
    at_most(text.len(), limits::BYTES, "", "bytes").map_err(of_the_file)?;
    strictly(text.trim_start_matches('\u{feff}')).map_err(|error| {
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line")
            .map_or(&*message, |(cause, _)| cause);
        let cause = match cause {
            _ if error.is_eof() => "the text stops before the scenario is complete",
            "recursion limit exceeded" => "lists and objects are nested more than 127 deep",
            "expected value" => "expected a number, text in quotes, a list or an object",
            _ => cause,
        };
        Error::new(
            format!("line {}, column {}", error.line(), error.column()),
            format!("not valid JSON: {cause}"),
        )
    })
}

/// The one parser of JSON text.
pub(crate) fn strictly(text: &str) -> serde_json::Result<Value> {
    serde_json::from_str::<Strict>(text).map(|strict| strict.0)
}

struct Strict(Value);

impl<'de> Deserialize<'de> for Strict {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StrictVisitor).map(Self)
    }
}

struct StrictVisitor;

macro_rules! plain_values {
    ($($method:ident($kind:ty))*) => {
        $(fn $method<E>(self, value: $kind) -> Result<Value, E> { Ok(value.into()) })*
    };
}

impl<'de> Visitor<'de> for StrictVisitor {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    plain_values!(visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_f64(f64) visit_str(&str));

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let mut list = vec![];
        while let Some(Strict(item)) = items.next_element()? {
            list.push(item);
        }
        Ok(Value::Array(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        while let Some((key, Strict(value))) = entries.next_entry::<String, _>()? {
            if object.contains_key(&key) {
                return Err(de::Error::custom(format!(
                    "the key “{}” is given twice",
                    crate::text::shortened(&key, 60)
                )));
            }
            object.insert(key, value);
        }
        Ok(Value::Object(object))
    }
}
