//! Tests of the readers, on small files written to show the quirks of real ones.

#[path = "../../../catalogue/tests/support/bypasses.rs"]
mod bypasses;
mod comparisons;
mod curves;
mod fixtures;
mod forecasts;
mod formats;
mod jjm;
mod languages;
#[cfg(not(target_arch = "wasm32"))]
#[path = "../../../scenario/tests/suite/nan.rs"]
mod nan;
#[cfg(not(target_arch = "wasm32"))]
mod properties;
mod quirks;
mod r;
mod reviews;
mod robustness;
mod sensum;
mod simulated;
mod synthesis;
mod synthesis_model;
mod unread;
mod workbooks;
