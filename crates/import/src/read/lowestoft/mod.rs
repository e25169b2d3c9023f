//! Lowestoft (VPA) files, their index, and MFDP's control file.

mod body;
mod lines;
mod listing;
mod table;

pub(super) use listing::{read_listing, read_tuning};
pub(super) use table::read as read_table;
