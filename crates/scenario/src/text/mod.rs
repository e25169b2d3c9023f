//! Text in and out: numbers as people type them, numbers as people read them, and files as people
//! save them.

mod block;
mod decode;
mod layout;
mod numbers;
mod parse;
mod phrases;
mod words;

pub use block::{Block, read_block, read_pasted};
pub use decode::{decode, is_unicode};
pub use layout::indent_json;
pub(crate) use numbers::{Count, whole_percent, with_decimal_mark};
pub use numbers::{
    exact, floor_to, percent, percentage, round_to, rounded, rounded_down, rounded_up, typed,
};
pub use parse::{
    DecimalMark, decimal_mark, parse_number, parse_number_with, read_number, read_typed,
};
pub(crate) use phrases::clause_list;
pub use phrases::{
    amount, and_list, comma_list, heading, semicolon_list, sentences, shortened, unit_name, years,
};
pub(crate) use words::plural;
pub use words::{capitalised, lower_case};
