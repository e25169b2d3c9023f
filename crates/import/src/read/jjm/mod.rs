//! The `_R.rep` report of the Joint Jack Mackerel model, which writes one for each stock.

mod blocks;
mod recruitment;
mod report;

pub(super) use report::read;
