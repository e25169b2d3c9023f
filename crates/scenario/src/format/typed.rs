//! From JSON data to typed values, noting where a fault is.
//!
//! `serde_json` with `serde_path_to_error` does the same in three times the code, which every
//! visitor would download, and tells the cause only in English.

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};
use serde_json::Value;

use super::mismatch::{Cause, JsonType, KIND, Mismatch};

/// The name under which an enum written as `{"kind": "…", …}` asks to be read.
pub(super) const TAGGED: &str = "leeway::Tagged";

/// Reads a typed value.
pub(crate) fn read<T: DeserializeOwned>(value: &Value) -> Result<T, Mismatch> {
    T::deserialize(ValueReader(value))
}

#[derive(Clone, Copy)]
struct ValueReader<'a>(&'a Value);

impl<'a> ValueReader<'a> {
    fn refuse(self, wanted: JsonType) -> Mismatch {
        Cause::Type(wanted, Some(self.0.clone())).into()
    }

    fn whole(self, most: u64) -> Result<u64, Mismatch> {
        let whole = self.0.as_u64().filter(|&whole| whole <= most);
        whole.ok_or_else(|| self.refuse(JsonType::Whole))
    }

    fn text(self) -> Result<&'a str, Mismatch> {
        self.0.as_str().ok_or_else(|| self.refuse(JsonType::Text))
    }

    /// An object's entries. A list stands for the first of `fields`.
    fn entries(self, fields: &'static [&'static str]) -> Result<Entries<'a>, Mismatch> {
        let mut left: Vec<(&str, &Value)> = if let Some(object) = self.0.as_object() {
            object
                .iter()
                .map(|(key, value)| (key.as_str(), value))
                .collect()
        } else if let Some(list) = self.0.as_array()
            && !fields.is_empty()
            && list.len() <= fields.len()
        {
            fields.iter().copied().zip(list).collect()
        } else {
            return Err(self.refuse(JsonType::Object));
        };
        left.reverse();
        Ok(Entries { left })
    }

    /// An object's entries with its kind first, or none if it has no kind.
    fn tagged_entries(self) -> Result<Entries<'a>, Mismatch> {
        let kind = &self.0[KIND];
        if !kind.is_string() {
            return Ok(Entries { left: vec![] });
        }
        let mut entries = self.entries(&[])?;
        entries.left.retain(|(key, _)| *key != KIND);
        entries.left.push((KIND, kind));
        Ok(entries)
    }
}

impl<'de> de::Deserializer<'de> for ValueReader<'de> {
    type Error = Mismatch;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0 {
            Value::Null => visitor.visit_unit(),
            Value::Bool(_) => self.deserialize_bool(visitor),
            Value::Number(_) => self.deserialize_f64(visitor),
            Value::String(_) => self.deserialize_string(visitor),
            Value::Array(_) => self.deserialize_seq(visitor),
            Value::Object(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_bool(
            self.0
                .as_bool()
                .ok_or_else(|| self.refuse(JsonType::Switch))?,
        )
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_f64(
            self.0
                .as_f64()
                .ok_or_else(|| self.refuse(JsonType::Number))?,
        )
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_u64(self.whole(u32::MAX.into())?)
    }

    /// These are years, so none is negative.
    fn deserialize_i32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_u64(self.whole(i32::MAX as u64)?)
    }

    /// Serde reads a `usize` this way, and the format has no `u64`.
    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_u64(self.whole(usize::MAX as u64)?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_borrowed_str(self.text()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        if self.0.is_null() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        let list = self
            .0
            .as_array()
            .ok_or_else(|| self.refuse(JsonType::List))?;
        visitor.visit_seq(Items { list, next: 0 })
    }

    /// Every list of a fixed length in the format is a pair.
    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        match self.0.as_array() {
            Some(list) if list.len() == length => self.deserialize_seq(visitor),
            Some(_) => Err(Cause::Type(JsonType::Pair, None).into()),
            None => Err(self.refuse(JsonType::Pair)),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        visitor.visit_map(self.entries(fields)?)
    }

    /// The format's only newtypes are the enums that ask under the name [`TAGGED`].
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        visitor
            .visit_map(self.tagged_entries()?)
            .map_err(Mismatch::of_tagged)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        // Serde's long form of `"worst"` is `{"worst": null}`.
        let only_entry = self
            .0
            .as_object()
            .filter(|object| object.len() == 1)
            .and_then(|object| object.iter().next());
        let choice = match only_entry {
            Some((choice, Value::Null)) => choice,
            _ => self.text()?,
        };
        visitor.visit_enum(BorrowedStrDeserializer::new(choice))
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i64 u8 u16 f32 char str bytes byte_buf unit unit_struct
        tuple_struct identifier ignored_any
    }
}

struct Items<'a> {
    list: &'a [Value],
    next: usize,
}

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Mismatch;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, Mismatch> {
        let position = self.next;
        let Some(item) = self.list.get(position) else {
            return Ok(None);
        };
        self.next += 1;
        seed.deserialize(ValueReader(item))
            .map(Some)
            .map_err(|fault| fault.at_position(position))
    }
}

struct Entries<'a> {
    /// The entries that are left, the next one last.
    left: Vec<(&'a str, &'a Value)>,
}

impl<'de> de::MapAccess<'de> for Entries<'de> {
    type Error = Mismatch;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Mismatch> {
        let Some(&(key, _)) = self.left.last() else {
            return Ok(None);
        };
        let read = seed.deserialize(BorrowedStrDeserializer::<Mismatch>::new(key));
        read.map(Some).map_err(|fault| fault.under_key(key))
    }

    fn next_value_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<T::Value, Mismatch> {
        let (key, value) = self.left.pop().unwrap_or(("", &Value::Null));
        seed.deserialize(ValueReader(value))
            .map_err(|fault| fault.under_key(key))
    }
}
