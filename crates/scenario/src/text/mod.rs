//! Text in and out: numbers as people type them, numbers as people read them, and files as people save them.

mod block;
mod decode;
mod layout;
mod parse;
mod suggest;
mod words;

pub use block::{Block, read_block};
pub use decode::decode;
pub use layout::indent_json;
pub use parse::{DecimalMark, decimal_mark, parse_number, parse_number_with};
pub(crate) use suggest::{close_to, unknown};
pub use words::{
    capitalised, exact, floor_to, percent, round_to, rounded, rounded_down, rounded_up, shortened,
    years,
};
