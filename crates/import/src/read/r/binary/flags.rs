//! The word that starts each item: its type, and what follows it.

// R's own types.
pub(super) const SYMBOL: u8 = 1;
pub(super) const PAIRLIST: u8 = 2;
pub(super) const CLOSURE: u8 = 3;
pub(super) const ENVIRONMENT: u8 = 4;
pub(super) const PROMISE: u8 = 5;
pub(super) const CALL: u8 = 6;
pub(super) const SPECIAL: u8 = 7;
pub(super) const BUILTIN: u8 = 8;
pub(super) const STRING: u8 = 9;
pub(super) const LOGICALS: u8 = 10;
pub(super) const INTEGERS: u8 = 13;
pub(super) const REALS: u8 = 14;
pub(super) const COMPLEXES: u8 = 15;
pub(super) const STRINGS: u8 = 16;
pub(super) const DOTS: u8 = 17;
pub(super) const LIST: u8 = 19;
pub(super) const EXPRESSIONS: u8 = 20;
pub(super) const BYTECODE: u8 = 21;
pub(super) const POINTER: u8 = 22;
pub(super) const WEAK_REFERENCE: u8 = 23;
pub(super) const BYTES: u8 = 24;
pub(super) const S4: u8 = 25;

// Those that only the serialisation has.
pub(super) const ALTREP: u8 = 238;
pub(super) const PAIRLIST_WITH_ATTRIBUTES: u8 = 239;
pub(super) const CALL_WITH_ATTRIBUTES: u8 = 240;
pub(super) const BASE_ENVIRONMENT: u8 = 241;
pub(super) const EMPTY_ENVIRONMENT: u8 = 242;
pub(super) const SHARED_CALL_USE: u8 = 243;
pub(super) const SHARED_CALL: u8 = 244;
pub(super) const PERSISTENT: u8 = 247;
pub(super) const PACKAGE: u8 = 248;
pub(super) const NAMESPACE: u8 = 249;
pub(super) const BASE_NAMESPACE: u8 = 250;
pub(super) const MISSING_ARGUMENT: u8 = 251;
pub(super) const UNBOUND: u8 = 252;
pub(super) const GLOBAL_ENVIRONMENT: u8 = 253;
pub(super) const NULL: u8 = 254;
pub(super) const REFERENCE: u8 = 255;

/// The bytes of a word, which is also the least that an item takes.
pub(super) const WORD: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Flags(pub i32);

impl Flags {
    pub fn kind(self) -> u8 {
        self.0 as u8
    }

    pub fn has_attributes(self) -> bool {
        self.0 & (1 << 9) != 0
    }

    pub fn has_tag(self) -> bool {
        self.0 & (1 << 10) != 0
    }

    /// The number of a reference, from 1. It is 0 if the number is in the next word.
    pub fn reference(self) -> u32 {
        self.0.cast_unsigned() >> 8
    }

    /// The bytes of each element of a vector that holds no other items.
    pub fn width(self) -> usize {
        match self.kind() {
            LOGICALS | INTEGERS => WORD,
            REALS => 2 * WORD,
            COMPLEXES => 4 * WORD,
            _ => 1,
        }
    }
}
