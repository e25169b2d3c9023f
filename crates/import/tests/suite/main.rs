//! Tests of the readers, on small files written to show the quirks of real ones.

mod fixtures;
mod formats;
mod reviews;
mod robustness;
