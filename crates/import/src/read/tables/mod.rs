//! Rows of cells, from a sheet or a delimited file, in any of the layouts that assessments use.

mod columns;
mod delimited;
mod grid;
mod labels;
mod layout;
mod long;
mod matrix;
mod row;

pub(super) use delimited::read as read_delimited;
pub(super) use grid::read as read_rows;
pub(super) use row::Row;
