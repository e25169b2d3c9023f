//! Enums that are written as `{"kind": "…", …}`.
//!
//! Serde's own form of this buffers the keys, and so loses the path to a fault inside them.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, Error as _, MapAccess, Visitor};
use serde_json::Value;

use super::mismatch::KIND;
use super::typed::{self, TAGGED};

/// Defines such an enum, and beside it a plain enum of its kinds.
macro_rules! tagged {
    (
        $(#[$doc:meta])*
        $name:ident, $kind_name:ident {
            $($(#[$variant_doc:meta])* $key:literal => $variant:ident($body:ty),)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[serde(tag = "kind")]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $key)] $variant($body),)*
        }

        /// Which variant it is. This is for Leeway's own crates, and is not promised to others: it
        /// can be matched with no catch-all, so a new kind does not compile until it is handled.
        #[doc(hidden)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind_name {
            $($variant,)*
        }

        impl $kind_name {
            /// The value of the `kind` key.
            pub const fn key(self) -> &'static str {
                match self {
                    $(Self::$variant => $key,)*
                }
            }

            /// The kind that this value of the `kind` key stands for.
            pub fn from_key(key: &str) -> Option<Self> {
                [$(Self::$variant),*].into_iter().find(|kind| kind.key() == key)
            }
        }

        impl $name {
            /// The value of its `kind` key.
            pub fn kind(&self) -> &'static str {
                self.variant().key()
            }

            #[doc(hidden)]
            pub fn variant(&self) -> $kind_name {
                match self {
                    $(Self::$variant(_) => $kind_name::$variant,)*
                }
            }
        }

        impl $crate::format::tagged::Tagged for $name {
            fn read_body<'de, A>(kind: &str, entries: A) -> Result<Self, A::Error>
            where
                A: serde::de::MapAccess<'de>,
            {
                let body = serde::de::value::MapAccessDeserializer::new(entries);
                match kind {
                    $($key => serde::Deserialize::deserialize(body).map(Self::$variant),)*
                    other => Err(serde::de::Error::unknown_variant(other, &[$($key),*])),
                }
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
                $crate::format::tagged::deserialize(reader)
            }
        }
    };
}
pub(super) use tagged;

/// What [`tagged!`] provides for [`deserialize`].
pub(super) trait Tagged: DeserializeOwned {
    /// Reads the keys other than `kind`.
    fn read_body<'de, A: MapAccess<'de>>(kind: &str, entries: A) -> Result<Self, A::Error>;
}

pub(super) fn deserialize<'de, T: Tagged, D: Deserializer<'de>>(reader: D) -> Result<T, D::Error> {
    // Other readers pass straight through a newtype, so asking for one tells ours from them.
    reader.deserialize_newtype_struct(TAGGED, TaggedVisitor(PhantomData))
}

struct TaggedVisitor<T>(PhantomData<T>);

impl<'de, T: Tagged> Visitor<'de> for TaggedVisitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(KIND)
    }

    /// Leeway's reader comes here, with the kind first, so nothing is buffered.
    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<T, A::Error> {
        let has_kind = entries.next_key::<String>()?.is_some();
        let kind: String = if has_kind {
            entries.next_value()?
        } else {
            String::new()
        };
        T::read_body(&kind, entries)
    }

    /// Any other reader comes here. Its keys may be in any order, so they go through Leeway's.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, reader: D) -> Result<T, D::Error> {
        typed::read(&Value::deserialize(reader)?).map_err(D::Error::custom)
    }
}
