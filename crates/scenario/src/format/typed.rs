//! From JSON data to typed values, noting where a fault is.
//!
//! `serde_json` with `serde_path_to_error` does the same in three times the code, which every visitor would download.

use std::fmt;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{
    self, DeserializeOwned, DeserializeSeed, Error as _, Expected, Unexpected, Visitor,
};
use serde_json::Value;

/// Ends each piece of a path inside a message, since serde lets only text out of a nested read.
pub(super) const PATH_END: char = '\u{1f}';

/// Reads part of a scenario. A fault's message starts with its path within that part.
pub(crate) fn nested<T: DeserializeOwned>(value: &Value) -> Result<T, Fault> {
    T::deserialize(Reader(value))
}

/// The pieces of a path, then a message.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
#[expect(
    clippy::box_collection,
    reason = "results of one word make the derived code smaller"
)]
pub(crate) struct Fault(Box<String>);

impl Fault {
    pub(super) fn within(self, piece: &str) -> Self {
        Self::custom(format_args!("{piece}{PATH_END}{self}"))
    }
}

impl de::Error for Fault {
    #[inline(never)]
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self(Box::new(message.to_string()))
    }
}

#[derive(Clone, Copy)]
struct Reader<'a>(&'a Value);

impl<'a> Reader<'a> {
    fn refuse(self, wanted: &dyn Expected) -> Fault {
        let written = self.0.to_string();
        let found = match self.0 {
            Value::String(text) => Unexpected::Str(text),
            Value::Array(_) => Unexpected::Seq,
            Value::Object(_) => Unexpected::Map,
            _ => Unexpected::Other(&written),
        };
        Fault::invalid_type(found, wanted)
    }

    /// An object's entries. A list stands for the first of `fields`.
    fn entries(
        self,
        fields: &'static [&'static str],
        wanted: &dyn Expected,
    ) -> Result<Entries<'a>, Fault> {
        let mut left: Vec<(&str, &Value)> = match self.0 {
            Value::Object(entries) => entries
                .iter()
                .map(|(key, value)| (key.as_str(), value))
                .collect(),
            Value::Array(list) if !fields.is_empty() && list.len() <= fields.len() => {
                fields.iter().copied().zip(list).collect()
            }
            _ => return Err(self.refuse(wanted)),
        };
        left.reverse();
        Ok(Entries(left))
    }
}

impl<'de> de::Deserializer<'de> for Reader<'de> {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        match self.0 {
            Value::Null => visitor.visit_unit(),
            Value::Bool(switch) => visitor.visit_bool(*switch),
            Value::Number(number) => match (number.as_u64(), number.as_i64()) {
                (Some(whole), _) => visitor.visit_u64(whole),
                (_, Some(whole)) => visitor.visit_i64(whole),
                _ => visitor.visit_f64(number.as_f64().unwrap_or_default()),
            },
            Value::String(text) => visitor.visit_borrowed_str(text),
            Value::Array(_) => self.deserialize_seq(visitor),
            Value::Object(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.0.is_null() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let Value::Array(list) = self.0 else {
            return Err(self.refuse(&visitor));
        };
        visitor.visit_seq(Items { list, read: 0 })
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        match self.0 {
            Value::Array(list) if list.len() > length => {
                Err(Fault::invalid_length(list.len(), &visitor))
            }
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let entries = self.entries(fields, &visitor)?;
        visitor.visit_map(entries)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        // Serde's long form of `"worst"` is `{"worst": null}`.
        let choice = match self.0 {
            Value::Object(entries) if entries.len() == 1 => entries
                .iter()
                .find(|(_, body)| body.is_null())
                .map(|(key, _)| key.as_str()),
            other => other.as_str(),
        };
        let choice = choice.ok_or_else(|| self.refuse(&"a string"))?;
        visitor.visit_enum(BorrowedStrDeserializer::new(choice))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct
        tuple_struct identifier ignored_any
    }
}

struct Items<'a> {
    list: &'a [Value],
    read: usize,
}

impl Items<'_> {
    fn blame(&self, fault: Fault) -> Fault {
        fault.within(&format!("[{}]", self.read - 1))
    }
}

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Fault;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, Fault> {
        let Some(item) = self.list.get(self.read) else {
            return Ok(None);
        };
        self.read += 1;
        seed.deserialize(Reader(item))
            .map(Some)
            .map_err(|fault| self.blame(fault))
    }
}

/// The entries that are left, the next one last.
struct Entries<'a>(Vec<(&'a str, &'a Value)>);

impl<'de> de::MapAccess<'de> for Entries<'de> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Fault> {
        let Some(&(key, _)) = self.0.last() else {
            return Ok(None);
        };
        seed.deserialize(BorrowedStrDeserializer::<Fault>::new(key))
            .map(Some)
            .map_err(|fault| fault.within(key))
    }

    fn next_value_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<T::Value, Fault> {
        let (key, value) = self.0.pop().unwrap_or(("", &Value::Null));
        seed.deserialize(Reader(value))
            .map_err(|fault| fault.within(key))
    }
}
