//! Rows of cells, from a sheet or a delimited file, in any of the layouts that assessments use.

mod blocks;
mod columns;
mod delimited;
mod frasyr;
mod grid;
mod keys;
mod labels;
mod layout;
mod long;
mod matrix;
mod references;
mod row;
mod row_names;
mod series;
mod stated;

pub(super) use delimited::{is_bare_header as is_bare_header_text, read as read_delimited};
pub(super) use grid::{Origin, read as read_rows};
pub(super) use layout::is_bare_header;
pub(super) use row::Row;
